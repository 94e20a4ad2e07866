# Academia Historica (國史館), metadata specification 0.3 of 2002. Identifier: 001064520001.
extends: _academia-historica
label: 國民政府檔案 | National Government Archives

finding_aid: { title: 國民政府檔案 }

vocabularies:
  national-government-editions:
    terms: [原件 | Original, 複本 | Copy, 原件及複本 | Original and copy]
  national-government-acquisition-dates:
    terms: ['19610815', '19961230']
  # The full table (國家檔案分類表) is not published. These are the entries that the specification gives.
  national-government-classes:
    coded: true
    partial: true
    terms:
      - term: 01 總類 | General
        terms:
          - { term: 00 總類, terms: [00 總綱] }
          - 10 憲政
      - 02 主計 | Accounts and statistics
      - 03 人事 | Personnel
      - 04 行政（秘書與總務） | Administration
      - 05 內政 | Home affairs
      - term: 06 外交 | Foreign affairs
        terms:
          - { term: 45 領域, terms: [20 租界] }
      - 07 國防（軍事） | Defence
      - 08 財政 | Finance
      - 09 教育 | Education
      - 10 司法 | Justice
      - 11 經濟 | Economy
      - 12 交通 | Transport and communications
      - 13 衛生（醫藥） | Health
      - 14 新聞 | Press
      - 其他 | Other

every_level:
  keyword: [title]
  advanced: [number, title]

levels:
  fonds:
    label: 全宗 | Record Group
    ead: recordgrp
    digits: 3
    fields:
      type: { fixed: 檔案, size: 4 }
      institution_code:
      number: { label: 全宗號 | Record Group Number, fixed: '001' }
      title: { label: 全宗名 | Record Group Name, fixed: 國民政府, size: 10 }
      repository:
      stack: { fixed: 季陸樓九樓 }
    detail: [all, -identifier]

  series:
    label: 系列 | Series
    ead: series
    digits: 2
    names: national-government-classes
    fields:
      number: { label: 系列號 | Series Number }
      title: { label: 系列名 | Series Name, required: true, size: 20 }
    brief: [number, title]

  subseries:
    label: 副系列 | Subseries
    ead: subseries
    digits: 2
    names: national-government-classes
    fields:
      number: { label: 副系列號 | Subseries Number }
      title: { label: 副系列名 | Subseries Name, recommended: true, size: 60 }
    brief: [number, title]

  subject:
    label: 宗 | Subject
    ead: subject
    digits: 2
    names: national-government-classes
    fields:
      number: { label: 宗號 | Subject Number }
      title: { label: 宗名 | Subject Name, recommended: true, size: 60 }
    brief: [number, title]

  file:
    label: 卷 | File Folder
    ead: file
    digits: 3
    fields:
      number: { label: 卷號 | File Folder Number }
      title: { label: 卷名 | File Folder Name, required: true, size: 60 }
      identifier:
      description: { required: true }
      date:
      people: { size: 100 }
      places:
      subjects:
      condition:
      microfilm:
      tiff_disc:
      jpg_disc:
      first_page: { derive: '{identifier}001a', pattern: '\d{15}[a-z]', example: 001064520001001a, size: 20 }
      last_page: { recommended: true, size: 3 }
      image_access:
      origin:
      acquisition:
      acquired: { default: '19610815', vocabulary: national-government-acquisition-dates, open: true }
      language: { required: true }
      edition: { required: true, vocabulary: national-government-editions, size: 10 }
      access: { required: true }
      cataloguer:
      modifier:
      catalogued:
      modified:
      notes:
    scans: { first: first_page, last: last_page, digits: 3 }
    right_to_left: true
    keyword: [title, description, people, places, subjects]
    advanced: [all, -cataloguer, -modifier, -catalogued, -modified, -notes]
    brief: [fonds.title, title, number, date]
    detail:
      [
        identifier,
        fonds.title,
        title,
        description,
        date,
        people,
        subjects,
        condition,
        last_page,
        origin,
        acquired,
        language,
        edition,
        access,
        scans,
      ]

reports:
  file-list:
    title: 檔案卷名目錄 | List of files
    level: file
    heading: [fonds, series]
    columns:
      - { show: serial }
      - { code: '{fonds}/{series}{subseries}{subject}/{file}', bold: file }
      - { show: title, width: 30 }
      - { show: start, digits: true }
      - { show: end, digits: true, below: true }
      - { field: microfilm }
      - { show: pages }
      - { field: notes, width: 20 }
  holdings:
    title: 國民政府檔案數量統計表 | Holdings of the National Government Archives
    by: series
    empty_classes: true
    columns: [{ count: file }, { show: start }, { show: end }, { field: notes, width: 20 }]
