# Taiwan Historica (國史館臺灣文獻館), metadata specification 0.3 of 2003. Identifier: 00301210102001.
label: 臺灣省行政長官公署檔案 | Taiwan Provincial Administrative Executive Office Archives

access:
  images: { field: image_access, open: 開放 }

circulation:
  - { field: access, allows: [開放, 限印], of: [reader, exhibition] }
  - { field: access, allows: 開放, of: copying }
  - { field: condition, allows: [良好, 輕度破損], of: [reader, exhibition, copying] }

finding_aid: { title: 行政長官公署檔案, publisher: 國史館臺灣文獻館, language: 中文繁體 }

vocabularies:
  # The appendices with the full table and thesaurus are lost. These are the entries that the text gives.
  executive-office-classes:
    coded: true
    partial: true
    terms:
      - term: 0 總類
        terms:
          - { term: 12 總綱組織目, terms: [10 民政機關節] }
      - term: 3 教育
        terms: [22 小學教育網學校目]
  executive-office-subjects:
    coded: true
    partial: true
    terms:
      - term: 05 司法
        terms:
          - { term: 01 組織規程, terms: [02 地方行政、民意機關] }
  executive-office-conditions:
    terms:
      [
        良好 | Good,
        輕度破損 | Slightly damaged,
        嚴重破損 | Badly damaged,
        蟲蛀霉蝕 | Worm or mould damage,
        無法修復 | Beyond repair,
      ]
  executive-office-editions:
    terms: [原件 | Original, 複本 | Copy]

fields:
  # This archive displays and searches its cataloguing record.
  cataloguer: { audience: public, size: 10 }
  modifier: { audience: public, size: 10 }
  catalogued: { audience: public, label: 建檔日期 | Cataloging Date, aliases: [建檔時間] }
  modified: { audience: public, label: 修改日期 | Last modified, source_label: Modifier Date, aliases: [最新更新時間] }
  attachment: { label: 附件 | Attachment, section: 附件資訊, ead: separatedmaterial, marc: 500$a, dc: relation.hasPart }

every_level:
  keyword: [title]
  advanced: [title, cataloguer, modifier, catalogued, modified]

levels:
  fonds:
    label: 全宗 | Record Group
    ead: recordgrp
    digits: 3
    fields:
      type: { fixed: 檔案, size: 4 }
      institution_code: { required: true, default: th, size: 6 }
      number: { label: 全宗號 | Record Group Number, fixed: '003' }
      title: { label: 全宗名 | Record Group Name, required: true, default: 臺灣省行政長官公署, size: 18 }
      repository:
        {
          section: 典藏資訊,
          required: true,
          default: 國史館臺灣文獻館,
          size: 16,
          ead: 'did/repository/corpname[encodinganalog=851$a]',
        }
      stack: { section: 典藏資訊, required: true, default: 文獻大樓戰後檔案室, size: 18 }
      origin: { default: 臺灣省政府, size: 12 }
      acquisition:
      acquired: { default: '20000331' }
    advanced: [origin, acquired, cataloguer, modifier, catalogued, modified]
    detail: [all, -identifier]

  series:
    label: 系列 | Series
    ead: series
    digits: 1
    names: executive-office-classes
    fields:
      number: { label: 系列號 | Series Number, pattern: '[0-5]', example: 0 to 5 }
      title: { label: 系列名 | Series Name, required: true, size: 8 }
    brief: [number, title]

  subseries:
    label: 副系列 | Subseries
    ead: subseries
    digits: 2
    names: executive-office-classes
    fields:
      number: { label: 副系列號 | Subseries Number }
      title: { label: 副系列名 | Subseries Name, required: true, size: 16 }
    brief: [number, title]

  subject:
    label: 宗 | Subject
    ead: subject
    digits: 2
    names: executive-office-classes
    fields:
      number: { label: 宗號 | Subject Number }
      title: { label: 宗名 | Subject Name, required: true, size: 16 }
    brief: [number, title]

  file:
    label: 卷 | File Folder
    ead: file
    digits: 3
    fields:
      number: { label: 卷號 | File Folder Number }
      title: { label: 卷名 | File Folder Name, required: true, size: 60 }
    brief: [number, title]

  item:
    label: 件 | Item
    ead: item
    marc: t
    digits: 3
    fields:
      number: { label: 件號 | Item Number }
      title: { label: 件名 | Item Name, required: true, size: 60 }
      identifier: { size: 14 }
      box: { label: 盒號 | Box Number, size: 5, ead: 'did/container[type=box]', marc: 852$p, dc: identifier }
      subjects: { repeatable: false, vocabulary: executive-office-subjects, size: 42 }
      keywords: { required: true, size: 100 }
      description: { required: true, repeatable: true }
      people: { label: 人名 | People, source_label: Name Information, section: 內容資訊, size: 50 }
      bodies:
        label: 機關 | Organisations
        source_label: Corporate Information
        section: 內容資訊
        role: body
        repeatable: true
        size: 50
        ead: controlaccess/corpname
        marc: 610$a
        dc: description
      date:
      condition: { vocabulary: executive-office-conditions, size: 10 }
      language: { required: true, size: 12 }
      edition: { required: true, vocabulary: executive-office-editions, size: 8 }
      attachments:
        like: attachment
        label: 附件名 | Attached document
        source_label: Document Attachment
        aliases: [附件]
        repeatable: true
        separators: ';；'
        parts:
          name: { label: 名稱 | Name, size: 600 }
          date: &made { label: 時間 | Date, type: date, ead: date }
          extent: { label: 數量 | Extent }
          scan: &scan { label: 掃描號 | Image number }
          description: &described { label: 內容描述 | Description, type: note }
      attachment_scan: { like: attachment, label: 關連 | Relation, size: 16, marc: 530$a }
      drawing:
        like: attachment
        label: 附圖名 | Attached drawing
        source_label: Add Drawing Name
        aliases: [附圖, drawings]
        repeatable: true
        separators: ';；'
        parts:
          name: { label: 名稱 | Name, size: 60 }
          number: { label: 圖號 | Number, size: 16 }
          date: *made
          maker: { label: 製圖者 | Drawn by, role: agent }
          scale: { label: 比例尺 | Scale }
          dimensions: { label: 尺寸 | Dimensions }
          location: { label: 存放位置 | Where it is kept }
          scan: *scan
          description: *described
      drawing_number:
        {
          like: attachment,
          label: 附圖編號 | Number of the attached drawing,
          source_label: Add Drawing Number,
          size: 16,
          marc: 530$a,
        }
      scan_number:
        like: about_scans
        label: 影像掃描號 | Image Number
        recommended: true
        unique: true
        pattern: '\d+'
        example: '03540035003'
        size: 20
      scan_count:
        {
          like: about_scans,
          label: 影像掃描頁數 | Number of images,
          source_label: Image Quantity,
          type: integer,
          recommended: true,
          size: 3,
        }
      other_disc:
        {
          like: about_scans,
          label: 影像片號（其他檔案） | Disc number (other files),
          source_label: Disk & Recording Number-Others File,
          size: 5,
        }
      jpg_disc:
        {
          like: about_scans,
          label: 影像片號（JPG 檔） | Disc number (JPG files),
          source_label: Disk & Recording Number-JPG File,
          size: 5,
        }
      other_location:
        {
          like: about_scans,
          label: 影像典藏位置（其他檔案） | Location of images (other files),
          source_label: Image Location-Others File,
          size: 24,
        }
      jpg_location:
        {
          like: about_scans,
          label: 影像典藏位置（JPG 檔） | Location of images (JPG files),
          source_label: Image Location-JPG File,
          size: 24,
        }
      rights:
        label: 版權 | Rights
        role: rights
        section: 權限資訊
        required: true
        default: 國史館臺灣文獻館版權所有
        size: 26
        ead: accessrestrict
        marc: 506$b
        dc: rights
      image_access:
        like: about_scans
        label: 使用限制（影像） | Access to images
        source_label: Use Limitary-image
        aliases: [影像使用限制]
        section: 權限資訊
        required: true
        default: 開放
        vocabulary: restrictions
        size: 10
      access:
        label: 使用限制（檔案） | Access to the original
        source_label: Use Limitary-file
        section: 權限資訊
        default: 不開放
        vocabulary: restrictions
        size: 10
        ead: userestrict
        marc: 506$a
        dc: rights
      cataloguer:
      modifier:
      catalogued:
      modified:
      notes: { size: 100 }
    scans:
      { first: scan_number, count: scan_count, also: [attachment_scan, drawing_number, attachments.scan, drawing.scan] }
    right_to_left: true
    keyword: [title, keywords, description, people, bodies, attachments, drawing]
    advanced:
      [
        title,
        box,
        subjects,
        keywords,
        date,
        condition,
        language,
        attachments,
        drawing,
        other_disc,
        jpg_disc,
        cataloguer,
        modifier,
        catalogued,
        modified,
      ]
    brief:
      [
        series.number,
        subseries.number,
        subject.number,
        file.number,
        file.title,
        number,
        title,
        keywords,
        description,
        date,
        attachment_scan,
        scan_number,
        scan_count,
        rights,
        access,
        notes,
      ]
    detail:
      [
        series.number,
        series.title,
        subseries.number,
        subseries.title,
        subject.number,
        subject.title,
        file.number,
        file.title,
        number,
        title,
        box,
        subjects,
        keywords,
        description,
        date,
        language,
        attachments,
        attachment_scan,
        drawing,
        drawing_number,
        scan_number,
        scan_count,
        other_disc,
        jpg_disc,
        rights,
        image_access,
        access,
        fonds.origin,
        fonds.acquired,
        fonds.cataloguer,
        fonds.modifier,
        fonds.catalogued,
        fonds.modified,
        subject.cataloguer,
        subject.modifier,
        subject.catalogued,
        subject.modified,
        cataloguer,
        modifier,
        catalogued,
        modified,
        notes,
        scans,
      ]
