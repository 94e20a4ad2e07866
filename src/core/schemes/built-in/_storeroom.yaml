# The records under storeroom/, which are for staff alone. Each level is a folder there.
# An archive adds fields in schemes/_storeroom.yaml.
label: 庫房 | Storeroom
numbered: false
separators: ',，;；、'

vocabularies:
  container-types:
    terms:
      - { term: box, label: 盒 | Box }
      - { term: volume, label: 冊 | Volume }
      - { term: drawer, label: 屜 | Drawer }
      - { term: reel, label: 捲 | Reel }
  accession-methods:
    terms:
      - { term: transfer, label: 移轉 | Transfer }
      - { term: gift, label: 捐贈 | Gift }
      - { term: purchase, label: 購置 | Purchase }
      - { term: deposit, label: 寄存 | Deposit }
  processing-states:
    terms:
      - { term: unprocessed, label: 尚未整理 | Not processed }
      - { term: in progress, label: 整理中 | In progress }
      - { term: complete, label: 整理完成 | Complete }
  movement-purposes:
    terms:
      - { term: reader, label: 讀者閱覽 | To a reader }
      - { term: exhibition, label: 展覽 | Exhibition }
      - { term: copying, label: 複製 | Copying }
      - { term: conservation, label: 修復 | Conservation }

fields:
  identifier: { label: 代碼 | Code }
  level: { label: 種類 | Kind of record }
  name: { label: 名稱 | Name }
  records: { label: 檔案 | Records, role: unit, repeatable: true, separators: ';；' }
  note: { label: 備註 | Note, type: note }

every_level:
  title: name

levels:
  locations:
    label: 架位 | Location
    fields:
      identifier:
      name:
      room: { label: 庫房 | Room }
      note:
  containers:
    label: 檔案盒 | Container
    fields:
      identifier:
      name:
      barcode: { label: 條碼 | Barcode, pattern: '[ -~]+', example: '31234000567' }
      location: { label: 架位 | Location, repeatable: true }
      collection: { label: 全宗 | Collection, role: unit }
      type: { label: 類型 | Type, vocabulary: container-types, open: true, default: box }
      number: { label: 盒號 | Number }
      records: { label: 其他內容 | Other contents }
      note:
  accessions:
    label: 入藏 | Accession
    fields:
      identifier: { label: 入藏號 | Accession number, aliases: [number] }
      name: { label: 題名 | Title, aliases: [title] }
      date: { label: 入藏日期 | Date, type: date, recommended: true }
      source: { label: 來源 | Source, recommended: true }
      method: { label: 取得方式 | Method, vocabulary: accession-methods, open: true }
      terms: { label: 入藏條件 | Terms, type: note }
      extent: { label: 數量 | Extent }
      processing: { label: 整理狀況 | State of processing, vocabulary: processing-states, open: true }
      location: { label: 架位 | Location }
      records: { label: 著錄紀錄 | Descriptions }
      note:
  movements:
    label: 調件 | Movement
    title: destination
    fields:
      identifier:
      purpose: { label: 用途 | Purpose, required: true, default: reader, vocabulary: movement-purposes }
      # Git never forgets, so a reader is a ticket number and never a name.
      reader:
        {
          label: 閱覽證號 | Reader's ticket,
          aliases: [ticket],
          pattern: '[A-Za-z]{0,3}[-/]?\d[\d./-]*[A-Za-z]?',
          example: R-1042,
        }
      destination: { label: 去處 | Exhibition or workshop }
      records:
      containers: { label: 檔案盒 | Containers, repeatable: true }
      out: { label: 調出日期 | Out, type: date, required: true }
      due: { label: 應還日期 | Due, type: date, required: true }
      returned: { label: 歸還日期 | Returned, type: date }
      approver: { label: 核准人 | Approver }
      reason: { label: 核准理由 | Reason for the approval, type: note }
      note:
