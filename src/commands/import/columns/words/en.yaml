# The words of English headers. Case, accents and spaces do not matter, and a word is also found inside a compound.
#
# Most keys are targets, as a mapping file names them. Their words are listed from the likeliest down.
# "maybe" before a target lists the words that mean it only if the cells agree, and no better column does.
# A level's key lists the words for that level, which name an ancestor: "Series title", "Fonds no.".
# The other keys list words that change the meaning of the rest:
#
#   name, number    "Author name" is the author. Alone they may be the title and the code.
#   start, end      One end of a date.
#   other, former   Another title or code.
#   digital         Of the digital copy, whose date is not the record's.
#   neutral         They change nothing.
#   administrative  The column is about something else, and is not guessed.
#   private         The column is never guessed, and --publish-unknown leaves it with staff.
identifier:
  reference code, reference number, ref no, refno, call number, call no, shelfmark, shelf mark, classmark, pressmark,
  reference, ref, identifier, unitid, unit id, catalogue number, catalog number, catalogue no, catalog no, cat no,
  inventory number, inventory no, item number, item no, object id, object number, control symbol, signature, pid,
  citable reference, finding number, call num, shelf locator, accession id, registration number, negative number,
  catalogue reference, cat ref, ref code, control number
maybe identifier: id, uid, uuid, guid, key, inventory, accession number, accession no, naid, barcode, handle, ark, doi, slug
title: title, unittitle, label, headline
maybe title:
  caption, heading, designation, text, subject, brief description, short description, description, descript, descr,
  desc, summary, abstract, particulars
date: date, dates, dating, unitdate, dated, covering dates, date range, daterange
maybe date:
  year, years, yr, period, when, temporal, coverage, created, issued, decade, century, era, time, timespan, postmark,
  chronology, yyyy
year: year, yr, yyyy
month: month, mm
day: day, dd
level: level, level of description, description level, archival level
parent: parent, member of, is part of, part of
order: order, sequence, seq, weight, position, sort order
extent:
  extent, quantity, qty, pages, page count, number of pages, no of pages, number of items, folios, leaves, duration,
  physical description, physdesc, format extent, extent and medium
physical_details:
  medium, material, materials, technique, colour, color, support, process, physical format, original format, format
  original
dimensions: dimensions, size, measurements
material_details: scale
creators:
  creator, creators, author, authors, photographer, artist, maker, writer, sender, cartographer, composer, originator,
  origination, created by, architect, contributor author
other_contributors: contributor, contributors, interviewer, editor, illustrator, translator, engraver
published_by: publisher, publishers, printer
history: bioghist, biography, biographical note, historical note, administrative history
custody: provenance, custodial history, archival history, custodhist
abstract: abstract, description abstract
scope:
  description, scope and content, scope and contents, scope content, scopecontent, scope, summary, contents, content,
  synopsis, desc, details, caption, table of contents, descript, descr
arrangement: arrangement
access: access conditions, conditions of access, access rights, accessrestrict
reproduction: rights, rights statement, copyright, licence, license, terms of use, credit, credit line, attribution, userestrict
language: language, languages, lang
condition: physical condition
originals: location of originals
related: relation, related material, related materials, see also
publications: bibliography, references
note: note, notes, inscription, inscriptions, general note
preferred_citation: citation, preferred citation, bibliographic citation
type: type, genre, format, form, category, kind
people: people, persons, personal names, names, recipient, addressee, correspondent, interviewee, sitter, persname
bodies: organisations, organizations, organisation, organization, corporate names, corpname
places: place, places, city, cities, town, towns, country, county, region, spatial, geographic, geographic location,
  geogname, place of origin, place of creation, coverage
maybe places: location
subjects: subject, subjects, keyword, keywords, topic, topics, tags, theme, themes, subject headings
digital_objects:
  url, link, uri, permalink, filename, file name, image file, object location, digital object, pdf, jpg, jpeg,
  manifest, identifier uri
maybe digital_objects: image, file, photo, scan, source
transcription: transcription, transcript, full text
repository: repository, holding institution, holding library, institution, held by
box: box, carton
folder: folder
map_position: coordinates, geolocation, lat long, latlng
map_position.latitude: latitude, lat
map_position.longitude: longitude, long, lng, lon
collection: collection
fonds: fonds, record group
series: series
subseries: subseries
name: name
number: number, no, num, nr, nbr, code, serial
start: start, begin, beginning, from, earliest, first
end: end, ending, to, latest, last, until
other: alternative, alternate, alt, other, parallel, variant, translated, translation, sub
former: former, old, previous, legacy
digital: digital, scan, electronic, online
neutral:
  the, dpi, tif, tiff, of, a, an, and, or, in, on, for, s, item, items, record, records, document, documents, doc,
  object, unit, component, resource, material, archive, archives, archival, photo, photograph, image, picture, letter,
  map, work, piece, file, main, full, proper, original, orig, origin, local, unique, preferred, creation, made, taken,
  written, production, publication, display, expression, inclusive, approximate, approx, circa, exact, normal,
  normalized, normalised, iso, edtf, text, value, raw, english, en, eng, info, information, related, mentioned, brief,
  short, catalogue, catalog, did, lcsh, lctgm, aat, tgn, access points, term, terms, statement, string, str, verbal,
  free text, textual, statement of, descriptive, supplied, given, primary, standard, standardized, formatted, index,
  print, negative, slide, postcard, poster, manuscript, ms, volume, book, recording, interview, film, video, artwork,
  asset, entry, our, known, estimated, structured, tesim, ssim, ssi, ssm, sim, dtsi, sent, published, range
administrative:
  digitized, digitised, digitization, digitisation, scanned, scanning, modified, modification, updated, update,
  edited, revised, revision, reviewed, checked, entered, entry date, added, uploaded, upload, submitted, imported,
  exported, catalogued, cataloged, cataloguing, cataloging, processed, accessioned, accession, acquired, acquisition,
  received, transfer, available, date of description, record created, created at, timestamp, status, confidence,
  checksum, thumbnail, thumb, small, mime, resolution, sort, is, has, count, template, layout, attrs, ancestor,
  expiry, destruction, retention, disposal, due, folio
private: private, internal, staff, confidential, secret, sensitive, restricted, personal data, remark, remarks, comment,
  comments, memo, observations, donor, donors, depositor, donated, lender, loan, borrower, owner, vendor, price, cost,
  valuation, insurance, paid, salary, contact, email, e mail, phone, telephone, tel, mobile, fax, address, postcode,
  zip, birth, born, dob, death, ssn, social security, passport, patient, diagnosis, medical, health, religion,
  student, employee, client, user, username, password, account, cataloguer, cataloger, archivist, initials, todo, to
  do, reason, problem, problems, issue, storage, shelf, shelving, stack, vault, physical location, permission,
  consent, nonpublic, non public, hidden, draft, admin, working
