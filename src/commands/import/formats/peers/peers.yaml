# The tables of other catalogue systems. A table is one of theirs if it has every header of any list under "signs".
# "columns" overrule what a header would mean otherwise. Case, spaces and punctuation in a header do not matter, and a
# header that is not listed is understood as in any table.

ArchivesSpace:
  signs: [[hierarchy, level, unit_id], [hierarchy, level, ref_id], [hierarchy, level, ead], [hierarchy, level, res_uri]]
  # A row with this cell is its second header.
  labels: Field name
  # Its other columns are read together, or are for staff.
  closed: true
  columns:
    ead: collection.identifier
    title: title
    unit_id: identifier
    hierarchy: path
    level: level
    publish: published

CollectionBuilder:
  signs: [[objectid, title]]
  columns:
    location: places
    source: originals
    rightsstatement: reproduction
    display_template: staff_only
    image_small: staff_only
    image_thumb: staff_only

Wax:
  signs: [[pid, label]]
  columns:
    pid: identifier
    label: title
    _date: date
    location: places
    current_location: repository
    source: originals
    manifest: digital_objects
    layout: staff_only
    thumbnail: staff_only
    full: staff_only

CONTENTdm:
  signs: [[CONTENTdm number], [CONTENTdm file name], [cdmid]]
  entities: true
  columns:
    source: originals
    Reference URL: digital_objects
    Date modified: staff_only
    CONTENTdm file name: staff_only
    CONTENTdm file path: staff_only
    cdm_file_name: staff_only
    cdm_file_path: staff_only
    OCLC number: staff_only

Omeka:
  signs: [['Dublin Core:Title', itemType], ['Dublin Core:Title', Item Id], ['Dublin Core:Title', public], ['o:id']]
  separator: ^^
  columns:
    'Item Type Metadata:Text': transcription
    'Item Type Metadata:Original Format': physical_details
    'o:is_public': published
    'o:item_set': staff_only
    'o:resource_class': staff_only
    'o:resource_template': staff_only
    file: digital_objects
    featured: staff_only

Islandora:
  signs: [[field_model], [field_linked_agent], [field_member_of]]
  # A term may begin with the name of its vocabulary.
  prefixes: [subject, person, family, corporate_body, geo_location, temporal_subjects, genre, physical_form, language]
  columns:
    field_access_terms: withheld
    field_description_long: scope
    field_full_title: other_titles
    field_geographic_subject: places
    field_subjects_name: people
    field_subject_general: subjects
    field_temporal_subject: subjects
    field_physical_form: type
    field_model: staff_only
    field_display_hints: staff_only
    media_use_tid: staff_only

Dublin Core:
  signs: [['dc:source'], ['dcterms:source'], ['Dublin Core:Source'], [title, creator, subject, source, rights]]
  columns:
    source: originals
    'dc:source': originals
    'dcterms:source': originals
    'Dublin Core:Source': originals
