# What the four schemes of Academia Historica (國史館) share.
access:
  images: { field: image_access, open: 開放 }

circulation:
  - { field: access, allows: [開放, 限印], of: [reader, exhibition] }
  - { field: access, allows: 開放, of: copying }
  - { field: condition, allows: [良好, 輕度破損], of: [reader, exhibition, copying] }

finding_aid: { publisher: 國史館, language: 中文繁體 }

fields:
  identifier: { size: 15 }
  institution_code: { fixed: '0230', size: 4 }
  repository: { fixed: 國史館, size: 6, ead: 'did/repository/corpname[encodinganalog=851$a]' }
  stack: { size: 10 }
  origin: { default: 總統府, size: 10 }
  people: { aliases: [人名權威, 人名權威控制] }
  places: { aliases: [地名權威, 地名權威控制], size: 100 }
  subjects: { label: 主題 | Subject Heading, vocabulary: historica-subjects, size: 60, dc: description }
  language: { size: 20 }
  notes: { audience: staff, size: 60 }
  cataloguer: { size: 20 }
  modifier: { size: 20 }
  access:
    label: 使用限制 | Restrictions on use
    source_label: Use Restrict
    default: 開放
    vocabulary: restrictions
    size: 6
    ead: accessrestrict
    marc: 506$a
    dc: description
  image_access:
    {
      like: about_scans,
      label: 影像使用限制 | Access to images,
      source_label: Image Use Restrict,
      vocabulary: restrictions,
      size: 6,
    }
  tiff_disc:
    like: about_scans
    label: 光碟片編號 TIFF 檔 | Disk Number, TIFF File
    aliases: [TIFF 檔, 光碟片編號, 光碟片編號 (DVD) TIFF 檔]
    repeatable: true
    size: 8
  jpg_disc:
    like: about_scans
    label: 光碟片編號 JPG 檔 | Disk Number, JPG File
    aliases: [JPG 檔]
    repeatable: true
    size: 7
  first_page:
    like: about_scans
    label: 掃描號首頁次 | First scan number
    source_label: First Image Pagination
    aliases: [首頁次]
    unique: true
  last_page:
    {
      like: about_scans,
      label: 掃描號最後頁次 | Last scan number,
      source_label: Last Image Pagination,
      aliases: [最後頁次],
      type: integer,
    }
  microfilm:
    label: 縮影號 | Microfilm Number
    size: 8
    ead: altformavail/p/num[type=microfilm reel]
    marc: 530$a
    dc: relation.hasFormat

  # Photographs
  positions:
    label: 職銜資訊 | Official Title
    repeatable: true
    ead: 'controlaccess/occupation[label=Title:]'
    marc: 600$c
    dc: description
  keywords: { label: 主題或關鍵字 | Subject or Keywords, aliases: [主題或關鍵詞], dc: description }
  location: { label: 拍攝地點 | Location, role: place, ead: did/note, marc: 522$a, dc: coverage.spatial }
  photographer:
    label: 原拍攝者 | Photographer
    role: agent
    size: 20
    ead: did/origination/persname[role=photographer]
    marc: 100$a
    dc: creator
  duplicator:
    {
      label: 複製者 | Copied by,
      source_label: Duplicator,
      role: agent,
      ead: 'did/origination/persname[role=duplicator]',
      marc: 700$a,
      dc: creator,
    }
  citation:
    { label: 引用出處 | Citation, role: work, size: 40, ead: bibliography, marc: 510$a, dc: relation.references }
  copies:
    label: 複本數量 | Number of copies
    source_label: Duplicate Quantity
    aliases: [複本複量]
    type: integer
    size: 4
    ead: did/physdesc/extent
    marc: 300$a
    dc: format.extent
  size:
    label: 尺寸 | Size
    default: 3X5
    vocabulary: print-sizes
    open: true
    size: 6
    ead: did/physdesc/dimensions[unit=inch]
    marc: 300$c
    dc: format.extent
  colour:
    label: 色彩 | Color
    required: true
    vocabulary: colours
    ead: did/physdesc/physfacet[type=color]
    marc: 300$b
    dc: description
  negative:
    label: 底片編號 | Negative Number
    section: 照片原始型態
    ead: 'altformavail[label=Photograph Prototype-Negative Number:]'
    marc: 530$a
    dc: relation.hasFormat
  slide:
    label: 幻燈片編號 | Slide Number
    section: 照片原始型態
    ead: 'altformavail[label=Photograph Prototype-Slide Number:]'
    marc: 530$a
    dc: relation.hasFormat
