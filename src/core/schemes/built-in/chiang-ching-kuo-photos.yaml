# Academia Historica (國史館), metadata forms of 2004. Identifier: 005050207003067.
extends: _academia-historica
label: 蔣經國總統文物（照片） | President Chiang Ching-kuo Collection, photographs
collection: chiang-ching-kuo

access:
  record: { field: record_access, open: 開放 }

vocabularies:
  chiang-ching-kuo-types:
    terms: [文件 | Documents, 照片 | Photographs, 文物 | Artefacts, 影音資料 | Sound and film]
  chiang-ching-kuo-series:
    coded: true
    terms: [01 文卷檔案, 05 照片, 06 文物, 07 影音資料]
  chiang-ching-kuo-subseries:
    coded: true
    terms: [01 主題, 02 時期]
  chiang-ching-kuo-subsubseries:
    coded: true
    terms:
      - 01 童年與留俄時期
      - 02 中國大陸時期
      - 03 初到臺灣時期
      - 04 國軍退除役官兵輔導委員會時期
      - 05 國防部時期
      - 06 行政院時期
      - 07 第六任總統時期
      - 08 第七任總統時期
      - 20 雜項
  chiang-ching-kuo-editions:
    terms: [原件 | Original, 複製 | Reproduction, 原件及複製 | Original and reproduction]
  chiang-ching-kuo-record-access:
    terms: [開放 | Open, 限閱 | Restricted viewing, 不開放 | Closed]
  chiang-ching-kuo-image-access:
    terms: [開放 | Open, 館內閱覽 | Reading room only, 不開放 | Closed]

fields:
  identifier: { size: 25 }
  record_access:
    label: 瀏覽限制 | Access to the description
    source_label: Catalog Use Restrict
    section: 使用限制
    vocabulary: chiang-ching-kuo-record-access
    size: 8
    ead: accessrestrict
    marc: 506$a
    dc: description

every_level:
  keyword: [title]
  # The form has it on items alone. On a higher level it closes everything beneath.
  fields:
    record_access:

levels:
  fonds:
    label: 全宗 | Record Group
    ead: recordgrp
    digits: 3
    fields:
      institution_code:
      number: { label: 全宗號 | Record Group Number, fixed: '005' }
      title: { label: 全宗名 | Record Group Name, fixed: 蔣經國總統文物, size: 18 }
      history: { size: 600 }
      repository: { label: 典藏單位 | Repository, fixed: '', required: true, default: 國史館, size: 10 }
      stack: { required: true, default: 季陸樓八樓, size: 14 }
    detail: [all, -identifier]

  series:
    label: 系列 | Series
    ead: series
    digits: 2
    names: chiang-ching-kuo-series
    fields:
      number: { label: 系列號 | Series Number }
      title: { label: 系列名 | Series Name, required: true, size: 10 }
      scope: { size: 600 }
      type: { required: true, default: 照片, vocabulary: chiang-ching-kuo-types, size: 10 }
    brief: [number, title, type]

  subseries:
    label: 副系列 | Subseries
    ead: subseries
    digits: 2
    names: chiang-ching-kuo-subseries
    fields:
      number: { label: 副系列號 | Subseries Number }
      title: { label: 副系列名 | Subseries Name, required: true, size: 20 }
    brief: [number, title]

  subsubseries:
    label: 副副系列 | Sub-subseries
    ead: subsubseries
    digits: 2
    names: chiang-ching-kuo-subsubseries
    fields:
      number: { label: 副副系列號 | Sub-Subseries Number }
      title: { label: 副副系列名 | Sub-Subseries Name, required: true, size: 28 }
    brief: [number, title]

  file:
    label: 卷 | File Folder
    ead: file
    digits: 3
    fields:
      number: { label: 卷號 | File Folder Number }
      title: { label: 卷名 | File Folder Name, size: 60 }
      origin:
      acquisition: { size: 10 }
      acquired: { default: '19951200' }
    brief: [number, title]

  item:
    label: 件 | Item
    ead: item
    marc: k
    digits: 3
    title: description
    fields:
      number: { label: 件號 | Item Number }
      identifier:
      description: { required: true, repeatable: true, size: 400 }
      people: { size: 100 }
      positions: { size: 100 }
      keywords: { label: 主題或關鍵詞 | Subject or Keywords, aliases: [主題或關鍵字], size: 20 }
      date: { label: 拍攝時間 | Date }
      location: { repeatable: true, size: 30 }
      edition: { required: true, repeatable: true, vocabulary: chiang-ching-kuo-editions, size: 10 }
      photographer: { repeatable: true }
      duplicator: { repeatable: true, size: 20 }
      citation: { repeatable: true, separators: ';；' }
      photo_numbers:
        label: 照片編號 | Photograph Number
        type: numbers
        repeatable: true
        size: 20
        ead: did/unitid[type=photograph]
        marc: 099$a
        dc: identifier
      original_file:
        { label: 原卷名 | Original File Folder Name, size: 60, ead: did/note, marc: 500$a, dc: description }
      originals: { like: copies, label: 原件數量 | Number of originals, source_label: Original Quantity }
      copies:
      size: { required: true, repeatable: true }
      colour: { repeatable: true, default: 彩色, size: 6 }
      condition: { repeatable: true }
      # The forms ask for three digits before the hyphen, and their own example has two.
      microfilm: { repeatable: true, pattern: '\d{2,3}-\d{4}', example: 020-0130 }
      tiff_disc: { size: 10 }
      jpg_disc:
        label: 光碟片編號 JLS&JPG 檔 | Disk Number, JLS&JPG File
        aliases: [JLS&JPG 檔, JPG 檔, 光碟片編號 (DVD) JLS&JPG 檔]
        size: 10
      first_page:
        derive: '{fonds}-{series}{subseries}{subsubseries}-{file}-{item}-001p'
        pattern: '\d{3}-\d{6}-\d{3}-\d{3}-\d{3}[pxm]'
        example: 005-050207-003-067-001p
        size: 23
      last_page: { size: 4 }
      record_access: { required: true, default: 開放 }
      access:
        {
          label: 原檔使用限制 | Access to the original,
          source_label: Use Restrict,
          section: 使用限制,
          required: true,
          default: 限閱,
          size: 10,
        }
      image_access:
        section: [使用限制, 影像]
        required: true
        default: 館內閱覽
        vocabulary: chiang-ching-kuo-image-access
        size: 12
      negative: { repeatable: true, size: 10 }
      slide: { repeatable: true, size: 10 }
      cataloguer:
      modifier:
      catalogued:
      modified:
      notes:
    scans: { first: first_page, last: last_page, digits: 3, letters: pxm }
    keyword: [description, people, positions, date]
    brief: [identifier, fonds.title, fonds.history, series.scope, description, date, location, originals]
    detail:
      [
        identifier,
        fonds.title,
        fonds.history,
        series.scope,
        description,
        people,
        keywords,
        positions,
        date,
        location,
        edition,
        photographer,
        duplicator,
        citation,
        photo_numbers,
        original_file,
        originals,
        copies,
        size,
        colour,
        microfilm,
        first_page,
        last_page,
        record_access,
        access,
        image_access,
        negative,
        slide,
        scans,
      ]

reports:
  file-list: { title: 照片卷名目錄 | List of photograph files }
  item-list: { title: 照片目次表 | Photographs in the file }
  holdings:
    columns:
      - { count: file }
      - { count: item }
      - { count: item, each: originals, plus: copies, label: 張數 | Prints }
      - { show: start }
      - { show: end }
