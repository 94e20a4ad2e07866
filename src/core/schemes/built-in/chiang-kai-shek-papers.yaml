# Academia Historica (國史館), metadata specification 0.3 of 2002, and its first form. Identifier: 002070100017012.
extends: _chiang-kai-shek
label: 蔣中正總統文物（檔案） | President Chiang Kai-shek Collection, papers

vocabularies:
  chiang-kai-shek-paper-editions:
    terms: [原件 | Original, 複本 | Copy, 原件及複本 | Original and copy]

levels:
  subseries:
    label: 副系列 | Subseries
    ead: subseries
    digits: 2
    none: '00'
    names: chiang-kai-shek-classes
    fields:
      number: { label: 副系列號 | Subseries Number }
      title: { label: 副系列名 | Subseries Name, size: 20 }
    brief: [number, title]

  file:
    label: 卷 | File Folder
    ead: file
    digits: 3
    fields:
      number: { label: 卷號 | File Folder Number }
      title: { label: 卷名 | File Folder Name, size: 60 }
      origin:
      acquisition:
      acquired:
    statistics: [number, title]
    brief: [number, title]

  item:
    label: 件 | Item
    ead: item
    marc: t
    digits: 3
    formerly: '{fonds}{subfonds}{series}{file}{item}'
    title: summary
    fields:
      number: { label: 件號 | Item Number }
      identifier:
      summary: { like: description, label: 文件摘要 | Item Abstract, required: true }
      date:
      people: { size: 60 }
      places:
      # The specification's own example has a subject that its thesaurus lacks.
      subjects: { also: [石唐事件] }
      condition:
      tiff_disc:
      jpg_disc:
      scan_number:
      scan_count:
        {
          like: about_scans,
          label: 影像掃描頁數 | Number of images,
          aliases: [影像掃瞄頁數, 影像掃瞄頁],
          source_label: Image Quantity,
          type: integer,
          size: 4,
        }
      image_access:
      language:
      edition: { vocabulary: chiang-kai-shek-paper-editions, also: [複製], size: 10 }
      access:
      cataloguer:
      modifier:
      catalogued:
      modified:
      notes:
    # Only the first form's scan numbers end in a page number, from which the others can be counted.
    scans: { first: scan_number, count: scan_count, digits: 3, counted_when: '\d{16}' }
    right_to_left: true
    keyword: [summary, subjects]
    advanced: [all, -cataloguer, -modifier, -catalogued, -modified, -notes]
    statistics: [number, identifier, people, places, scan_number, scan_count]
    brief: [fonds.title, subfonds.title, file.title, file.number, number, summary, date]
    detail:
      [
        identifier,
        fonds.title,
        subfonds.title,
        series.title,
        subseries.title,
        file.title,
        summary,
        date,
        people,
        subjects,
        condition,
        file.origin,
        file.acquired,
        language,
        edition,
        access,
        scans,
      ]

reports:
  file-list:
    title: 檔案卷名目錄 | List of files
    heading: [fonds, subfonds, series]
    columns:
      - { show: serial }
      - &code { code: '{fonds}/{subfonds}/{series}/{subseries}/{file}/{item}', bold: file }
      - { show: title, width: 30 }
      - { show: start }
      - { show: end, below: true }
      - { count: item }
      - &notes { field: notes, width: 20 }
  item-list:
    title: 檔案目次表 | Contents of the file
    heading: [fonds, subfonds, series, file.number]
    columns: [{ show: serial }, *code, { show: title, width: 30 }, { show: dates }, *notes]
  holdings:
    title: 蔣中正總統文物－檔案數量統計表 | Holdings of the Chiang Kai-shek papers
    by: [subfonds, series, subseries]
    empty_classes: true
    columns: [{ count: file }, { count: item }, { show: start }, { show: end }, *notes]
