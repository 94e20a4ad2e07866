# Fields and code lists that any scheme can use by naming them. A level may override any line.
separators: ',，;；'

vocabularies:
  conditions:
    terms: [良好 | Good, 輕度破損 | Slightly damaged, 嚴重破損 | Badly damaged]
  restrictions:
    terms: [開放 | Open, 限閱 | Restricted viewing, 限印 | Restricted copying, 不開放 | Closed]
  acquisition-methods:
    terms: [移轉 | Transfer, 購置 | Purchase, 捐贈 | Gift, 寄存 | Deposit]
  languages:
    terms: [中文 | Chinese, 英文 | English, 法文 | French, 日文 | Japanese]
  print-sizes:
    terms: [2X3, 3X4, 3X5, 4X6, 5X7, 6X8, 7X9, 8X10, 10X12]
  colours:
    terms: [黑白 | Black and white, 彩色 | Colour]

fields:
  number: { label: 編號 | Number, ead: did/unitid, marc: 099$a, dc: identifier }
  title: { label: 題名 | Title, ead: did/unittitle, marc: 245$a, dc: title }
  identifier: { label: 典藏號 | Collection Number, ead: did/unitid, marc: 099$a, dc: identifier }
  level: { label: 層次 | Level of Description, marc: 351$c, dc: type }
  type: { label: 類型 | Type, role: type, ead: did/physdesc/genreform, marc: 655$a, dc: type }
  institution_code: { label: 機關代碼 | Institution Number, ead: did/repository, marc: 850$a, dc: identifier }
  repository: { label: 典藏地 | Location, role: repository, ead: did/repository/corpname, marc: 850$a, dc: rights }
  stack: { label: 典藏位置 | Stack Area, ead: did/physloc, marc: 852$a, dc: description }
  description:
    label: 內容描述 | Content Description
    type: note
    ead: did/abstract
    marc: 520$a
    dc: description.abstract
  date: { label: 時間 | Date, type: date, repeatable: true, ead: did/unitdate, marc: 245$f, dc: coverage.temporal }
  people:
    label: 人名資訊 | Personal Name
    role: person
    repeatable: true
    ead: controlaccess/persname
    marc: 600$a
    dc: description
  places:
    label: 地名資訊 | Geographic Name
    role: place
    repeatable: true
    ead: controlaccess/geogname
    marc: 651$a
    dc: description
  subjects:
    label: 主題 | Subject
    role: subject
    repeatable: true
    ead: controlaccess/subject
    marc: 650$a
    dc: subject
  keywords:
    { label: 關鍵詞 | Keywords, role: subject, repeatable: true, ead: controlaccess/subject, marc: 650$a, dc: subject }
  condition:
    label: 保存狀況 | Condition
    required: true
    default: 良好
    vocabulary: conditions
    open: true
    size: 12
    ead: processinfo
    marc: 583$l
    dc: description
  language:
    label: 語文 | Language
    repeatable: true
    default: 中文
    vocabulary: languages
    open: true
    ead: did/langmaterial/language
    marc: 546$a
    dc: language
  edition: { label: 版本 | Edition, default: 原件, ead: did/note, marc: 250$a, dc: description }
  history:
    {
      label: 傳記歷史註 | Administrative or Biographical History,
      type: note,
      ead: bioghist,
      marc: 545$a,
      dc: description,
    }
  scope: { label: 範圍與內容 | Scope and Content, type: note, ead: scopecontent, marc: 520$b, dc: description }
  notes: { label: 備註 | Notes, type: note, ead: note, marc: 500$a, dc: description }

  map_position:
    label: 地圖位置 | Position on the map
    aliases: [coordinates, 座標, 經緯度]
    role: coordinates
    ead: 'odd[type=coordinates]'
    marc: 522$a
    dc: coverage.spatial
    parts:
      latitude: { label: 緯度 | Latitude }
      longitude: { label: 經度 | Longitude }
  persistent_id:
    label: 永久識別碼 | Persistent identifier
    role: persistent
    unique: true
    ead: 'did/unitid[type=persistent]'
    marc: 024$a
    dc: identifier

  # A model for the fields that describe scans.
  about_scans:
    { label: 影像 | Image, section: [影像, 影像資訊], ead: dao/daodesc/note, marc: 530$a, dc: relation.hasFormat }

  origin:
    label: 來源 | Origin
    section: [入藏, 入藏資訊]
    required: true
    ead: acqinfo/p/corpname
    marc: 541$a
    dc: description
  acquisition:
    label: 取得方式 | Method of acquisition
    source_label: Resource
    section: [入藏, 入藏資訊]
    required: true
    default: 移轉
    vocabulary: acquisition-methods
    open: true
    size: 6
    ead: acqinfo
    marc: 541$c
    dc: description
  acquired:
    label: 入藏時間 | Acquisition Date
    section: [入藏, 入藏資訊]
    type: date
    required: true
    ead: acqinfo/p/date[type=accession]
    marc: 541$d
    dc: date

  # The cataloguing record. MARC 040 holds agencies, so the two names have that tag in EAD alone.
  cataloguer:
    label: 登錄者 | Catalogued by
    source_label: Cataloger Name
    section: &record [編目記錄]
    audience: staff
    ead: note/p/persname[role=cataloger][encodinganalog=040$a]
    dc: contributor
  modifier:
    label: 修改者 | Modified by
    source_label: Modifier Name
    section: *record
    audience: staff
    ead: note/p/persname[role=modifier][encodinganalog=040$d]
    dc: contributor
  catalogued:
    label: 建檔時間 | Cataloging Date
    aliases: [建檔日期]
    section: *record
    type: date
    audience: staff
    ead: note/p/date[type=Cataloging]
    marc: 008/00-05
    dc: date
  modified:
    label: 最新更新時間 | Modification Date
    aliases: [修改日期, Last Updated]
    section: *record
    type: date
    audience: staff
    ead: note/p/date[type=Modification]
    marc: '005'
    dc: date.modified

every_level:
  fields:
    map_position:
    persistent_id:
    cataloguer:
    modifier:
    catalogued:
    modified:

# Reports that suit any scheme. A scheme may override any line, and add its own.
reports:
  file-list:
    kind: list
    label: 卷名目錄 | File list
    level: above_lowest
    columns:
      - { show: serial }
      - { show: reference }
      - { show: title }
      - { show: start }
      - { show: end, below: true }
      - { count: lowest }
  item-list:
    kind: list
    label: 目次表 | Item list
    level: lowest
    columns: [{ show: serial }, { show: reference }, { show: title }, { show: dates }]
  holdings:
    kind: holdings
    label: 數量統計表 | Holdings
    columns: [{ count: above_lowest }, { count: lowest }, { show: start }, { show: end }]
  labels-3x5:
    kind: labels
    label: 3x5 吋照片標籤 | Labels for 3x5 in. prints
    margins: &label-margins { top: 6, bottom: 6, left: 31.7, right: 31.7 }
    across: 2
    down: 10
    lines: 4
    width: 32
    size: 12
  labels-6x8:
    kind: labels
    label: 6x8 吋照片標籤 | Labels for 6x8 in. prints
    margins: *label-margins
    across: 1
    down: 8
    lines: 5
    width: 40
    own_date_line: true
    size: 14
  proofreading: { kind: records, label: 校對報表 | Proofreading sheets }
  field-statistics: { kind: values, label: 內容統計 | Field statistics }
  work-statistics: { kind: work, label: 著錄數量統計 | Cataloguing statistics }
  finding-aid: { kind: book, label: 檔案目錄 | Finding aid }
  opening: { kind: opening, label: 屆期開放清單 | Embargoes that end }
