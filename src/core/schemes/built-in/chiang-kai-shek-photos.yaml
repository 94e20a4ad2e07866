# Academia Historica (國史館), metadata specification 0.3 of 2002. Identifier: 00205010001008.
extends: _chiang-kai-shek
label: 蔣中正總統文物（照片） | President Chiang Kai-shek Collection, photographs

vocabularies:
  chiang-kai-shek-photo-editions:
    terms: [原件 | Original, 複製 | Reproduction]

levels:
  subfonds:
    fields:
      number: { fixed: '05' }
      type: { default: 照片 }

  file:
    label: 卷 | File Folder
    ead: file
    digits: 4
    fields:
      number: { label: 卷號 | File Folder Number }
      title: { label: 卷名 | File Folder Name, size: 60 }
      origin:
      acquisition:
      acquired:
    brief: [number, title]

  item:
    label: 件 | Item
    ead: item
    marc: k
    digits: 3
    title: summary
    fields:
      number: { label: 件號 | Item Number }
      identifier:
      summary: { like: description, label: 內容摘要 | Content Abstract, required: true, size: 80 }
      people: { size: 60 }
      positions: { size: 60 }
      keywords: { size: 60 }
      date: { label: 拍攝時間 | Date }
      location: { size: 20 }
      photographer:
      duplicator: { size: 40 }
      citation:
      copies:
      size:
      colour: { default: 黑白, size: 4 }
      condition:
      tiff_disc:
      jpg_disc:
      scan_number:
      image_access:
      negative: { size: 8 }
      slide: { size: 8 }
      edition: { required: true, vocabulary: chiang-kai-shek-photo-editions, size: 4 }
      access: { required: true }
      cataloguer:
      modifier:
      catalogued:
      modified:
      notes:
    scans: { first: scan_number }
    keyword: [summary, people, positions, keywords]
    advanced: [all, -cataloguer, -modifier, -catalogued, -modified, -notes]
    brief: [fonds.title, subfonds.title, file.title, file.number, number, summary, date]
    detail:
      [
        identifier,
        fonds.title,
        subfonds.title,
        file.title,
        summary,
        date,
        location,
        photographer,
        duplicator,
        citation,
        copies,
        size,
        colour,
        condition,
        negative,
        slide,
        file.origin,
        file.acquired,
        edition,
        access,
        scans,
      ]

reports:
  file-list:
    title: 照片卷名目錄 | List of photograph files
    heading: [fonds, subfonds, series]
    columns:
      - { show: serial }
      - &code { code: '{fonds}/{subfonds}/{series}/{file}/{item}', bold: file }
      - { show: title, width: 30 }
      - { show: dates }
      - { count: item }
      - &notes { field: notes, width: 20 }
  item-list:
    title: 照片目次表 | Photographs in the file
    heading: [fonds, subfonds, series, file]
    columns: [{ show: serial }, *code, { show: title, label: 文件摘要 | Abstract, width: 30 }, { show: dates }, *notes]
  holdings:
    title: 蔣中正總統文物－照片數量統計表 | Holdings of the Chiang Kai-shek photographs
    by: series
    empty_classes: true
    columns:
      - { count: file }
      - { count: item }
      - { count: item, plus: copies, label: 張數 | Prints }
      - { show: start }
      - { show: end }
  labels-3x5: &label { number: '{series}/{file}/{item}' }
  labels-6x8: *label
