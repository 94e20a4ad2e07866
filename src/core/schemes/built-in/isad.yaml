# The 26 elements of ISAD(G), 2nd edition, with access points. Any depth, any reference code.
# The aliases are the column headers that an import recognises, the likeliest first.
label: 國際檔案著錄通則 ISAD(G) | General International Standard Archival Description
collection: collection
numbered: false
# The half-width comma is no separator here, because of names like "Smith, John".
separators: ';；|，'
access:
  images: { field: image_access, open: 開放, unstated: open }

vocabularies:
  isad-image-access:
    terms: [開放 | Open, 館內閱覽 | Reading room only, 不開放 | Closed]
  isad-page-orders:
    terms: [由左至右 | Left to right, 由右至左 | Right to left]

fields:
  element: { label: 註記 | Note, type: note, dc: description }
  access_point: { label: 檢索點 | Access point, role: subject, repeatable: true, dc: subject }

every_level:
  fields:
    # Identity statement
    identifier:
      label: 典藏號 | Reference code
      aliases:
        [
          檔號,
          參考編號,
          登錄號,
          識別號,
          編號,
          典藏編號,
          档号,
          编号,
          reference,
          reference number,
          ref,
          ref no,
          call number,
          shelfmark,
          unitid,
          id,
          object id,
          item id,
          item number,
          cote,
          component unique identifier,
        ]
    title:
      recommended: true
      aliases: [件名, 標題, 名稱, 案由, 品名, 题名, 标题, item title, unittitle, name, titre, intitulé]
    other_titles:
      label: 其他題名 | Other titles
      aliases: [alternate title, alternative title]
      repeatable: true
      separators: '|'
      ead: did/unittitle[type=other]
      marc: 246$a
      dc: title.alternative
    date:
      label: 時間 | Date(s)
      aliases:
        [
          日期,
          本件日期,
          起迄日期,
          起訖日期,
          起迄時間,
          本卷日期,
          年代,
          拍攝時間,
          时间,
          dates,
          date range,
          date created,
          covering dates,
          event dates,
          unitdate,
          year,
        ]
    level: { label: 層級 | Level of description, aliases: [層次, 描述層級, 层级] }
    extent:
      like: element
      label: 數量與載體 | Extent and medium
      aliases: [數量, 頁數, extent, quantity, physical description]
      ead: did/physdesc/extent
      marc: 300$a
      dc: format.extent
    physical_details:
      { like: element, label: 形制 | Physical details, ead: did/physdesc/physfacet, marc: 300$b, dc: format.medium }
    dimensions:
      { like: element, label: 尺寸 | Dimensions, ead: did/physdesc/dimensions, marc: 300$c, dc: format.extent }
    material_details:
      { like: element, label: 資料特殊細節 | Material-specific details, ead: did/materialspec, marc: 500$a }
    # Context
    creators:
      label: 產生者 | Name of creator(s)
      aliases: [責任者, 作者, 創作者, 產生機關, 责任者, creator, author, name of creator, origination, event actors]
      role: agent
      repeatable: true
      ead: did/origination
      marc: 720$a
      dc: creator
    personal_creators:
      {
        label: 產生者（個人） | Creator (person),
        role: person,
        repeatable: true,
        ead: did/origination/persname,
        marc: 100$a,
        dc: creator,
      }
    corporate_creators:
      {
        label: 產生者（團體） | Creator (organisation),
        role: body,
        repeatable: true,
        ead: did/origination/corpname,
        marc: 110$a,
        dc: creator,
      }
    other_contributors:
      label: 其他貢獻者 | Other contributors
      role: agent
      repeatable: true
      ead: controlaccess/name[role=contributor]
      marc: 720$a
      dc: contributor
    published_by:
      { label: 出版發行者 | Published by, repeatable: true, ead: 'odd[type=publisher]', marc: 264$b, dc: publisher }
    former_holders:
      label: 捐贈者或保管者 | Donor or custodian
      role: agent
      repeatable: true
      ead: did/origination[label=source]/name
      marc: 541$a
      dc: description.provenance
    history:
      label: 傳記歷史註 | Administrative / biographical history
      aliases: [行政史, 傳記, administrative history, biographical history, biography, bioghist, event actor histories]
    custody:
      {
        like: element,
        label: 典藏沿革 | Archival history,
        aliases: [custodial history, provenance],
        ead: custodhist,
        marc: 561$a,
      }
    source:
      like: element
      label: 入藏來源 | Immediate source of acquisition or transfer
      aliases: [來源, 取得方式, acquisition, immediate source of acquisition]
      ead: acqinfo
      marc: 541$a
    # Content and structure
    abstract: { like: element, label: 提要 | Abstract, ead: did/abstract, marc: 520$a, dc: description.abstract }
    scope:
      label: 內容描述 | Scope and content
      aliases:
        [
          範圍與內容,
          內容摘要,
          內容說明,
          文件摘要,
          摘要,
          事由,
          描述,
          內容,
          内容描述,
          description,
          summary,
          scope & content,
          scopecontent,
        ]
      marc: 520$a
    appraisal:
      like: element
      label: 鑑定、銷毀與保存年限 | Appraisal, destruction and scheduling information
      aliases: [鑑定]
      ead: appraisal
      marc: 583$a
    accruals: { like: element, label: 增補 | Accruals, ead: accruals, marc: 584$a }
    arrangement:
      { like: element, label: 編排方式 | System of arrangement, aliases: [編排], ead: arrangement, marc: 351$a }
    # Conditions of access and use
    access:
      like: element
      label: 閱覽條件 | Conditions governing access
      aliases: [提供方式/地點, 閱覽方式, 使用限制, 開放情形, access conditions, access restrictions, restrictions]
      context: access
      ead: accessrestrict
      marc: 506$a
      dc: rights.accessRights
    reproduction:
      like: element
      label: 複製條件 | Conditions governing reproduction
      role: rights
      context: all
      aliases: [應用限制, 複製限制, 版權, reproduction conditions, use restrictions, rights, copyright]
      ead: userestrict
      marc: 540$a
      dc: rights
    content_warning:
      like: element
      label: 內容警語 | Content warning
      aliases: [content advisory, harmful content warning]
      context: warning
      ead: 'odd[type=warning]'
      marc: 520$a
    language:
      label: 語文 | Language / scripts of material
      aliases: [語言, 语言, languages, language of material]
      default: ''
    language_note: { like: element, label: 語文附註 | Language note, ead: did/langmaterial, marc: 546$a }
    condition:
      like: element
      label: 實體特徵與技術需求 | Physical characteristics and technical requirements
      aliases: [保存狀況, physical characteristics]
      ead: phystech
      marc: 340$a
    finding_aids: { like: element, label: 檢索工具 | Finding aids, ead: otherfindaid, marc: 555$a }
    # Allied materials
    originals:
      like: element
      label: 原件所在 | Existence and location of originals
      aliases: [location of originals]
      ead: originalsloc
      marc: 535$a
      dc: source
    copies:
      like: element
      label: 複本所在 | Existence and location of copies
      aliases: [location of copies]
      ead: altformavail
      marc: 530$a
      dc: relation.hasFormat
    related:
      like: element
      label: 相關檔案 | Related units of description
      aliases: [related material, related materials]
      ead: relatedmaterial
      marc: 544$n
      dc: relation
    separated:
      { like: element, label: 另存資料 | Separated material, ead: separatedmaterial, marc: 544$n, dc: relation }
    publications:
      like: element
      label: 出版附註 | Publication note
      aliases: [參考文獻, bibliography]
      ead: bibliography
      marc: 581$a
      dc: relation.isReferencedBy
    relations:
      label: 關聯 | Related records
      repeatable: true
      ead: relatedmaterial
      marc: 580$a
      dc: relation
      parts:
        kind: { label: 關係 | Relation }
        target: { label: 關聯號 | Reference code, role: unit, repeatable: true, ead: archref, marc: 787$o }
    cited_works:
      {
        label: 引用書目 | Works cited,
        role: work,
        repeatable: true,
        ead: bibliography,
        marc: 510$a,
        dc: relation.references,
      }
    # Notes. A column headed 備註 often holds remarks for staff, so it is not taken for this public field.
    note: { like: element, label: 附註 | Note, aliases: [notes, general note], ead: odd, marc: 500$a }
    preferred_citation: { like: element, label: 建議引用格式 | Preferred citation, ead: prefercite, marc: 524$a }
    # Description control
    archivist_note:
      { like: element, label: 著錄者附註 | Archivist's note, aliases: [archivist note], ead: processinfo, marc: 583$z }
    rules: { like: element, label: 著錄規則 | Rules or conventions, ead: 'processinfo[type=rules]', marc: 588$a }
    described:
      like: element
      label: 著錄日期 | Date(s) of descriptions
      aliases: [date of description, revision history]
      ead: processinfo[type=dates]
      marc: 583$c

    # Beyond the 26
    type:
      label: 資料類型 | Type of material
      aliases: [類型, 類別, 文件類型, 类型, genre, format, material type, genre access points]
      repeatable: true
    people:
      label: 相關人員 | People
      aliases: [人名, 人名資訊, 人物, 相關人物, persons, names, personal names, name access points]
      dc: subject
    families: { like: access_point, label: 相關家族 | Families, role: person, ead: controlaccess/famname, marc: 600$a }
    bodies:
      label: 相關機關 | Organisations
      aliases: [機關, 團體, organizations, corporate names]
      role: body
      repeatable: true
      ead: controlaccess/corpname
      marc: 610$a
      dc: subject
    places:
      label: 相關地點 | Places
      aliases: [地名, 地名資訊, 地點, 拍攝地點, 地点, place, geographic names, place access points]
      dc: coverage.spatial
    map_position:
    subjects:
      label: 主題 | Subjects
      aliases: [關鍵詞組, 關鍵詞, 關鍵字, 主题, 关键词, subject, keywords, keyword, topics, tags, subject access points]
    occupations: { like: access_point, label: 相關職業 | Occupations, ead: controlaccess/occupation, marc: 656$a }
    functions:
      { like: access_point, label: 相關職能 | Functions and activities, ead: controlaccess/function, marc: 657$a }
    works: { like: access_point, label: 相關著作 | Works referred to, ead: controlaccess/title, marc: 630$a }
    other_names: { like: access_point, label: 其他名稱 | Other names, ead: controlaccess/name, marc: 653$a }
    digital_objects:
      label: 數位物件 | Digital objects
      aliases: [digital object, digital object URI]
      role: link
      repeatable: true
      separators: '|'
      dc: relation.hasFormat
      parts:
        href: { label: 網址 | Address, marc: 856$u }
        title: { label: 圖說 | Caption, marc: 856$y }
        role: { label: 用途 | Role, marc: 856$3 }
        note: { label: 說明 | Description, type: note, marc: 856$z }
    image_access:
      label: 影像使用限制 | Access to images
      vocabulary: isad-image-access
      ead: 'accessrestrict[type=images]'
      marc: 506$a
      dc: rights.accessRights
    page_order:
      {
        label: 頁序 | Page order,
        vocabulary: isad-page-orders,
        inherit: true,
        ead: 'odd[type=order]',
        marc: 500$a,
        dc: description,
      }
    transcription:
      { like: element, label: 釋文 | Transcription, role: transcription, ead: 'odd[type=transcription]', marc: 500$a }
    repository:
      {
        label: 典藏單位 | Repository,
        aliases: [典藏地, 典藏機構, institution],
        inherit: true,
        context: nearest,
        marc: 852$a,
        dc: publisher,
      }
    box: { label: 盒號 | Box, aliases: [箱號, box number], ead: 'did/container[type=box]', marc: 852$p, dc: identifier }
    folder:
      { label: 夾號 | Folder, aliases: [folder number], ead: 'did/container[type=folder]', marc: 852$p, dc: identifier }
    containers: { label: 存放容器 | Containers, repeatable: true, ead: did/container, marc: 852$p, dc: identifier }
    shelving:
      {
        like: element,
        label: 存放處 | Where it is kept,
        aliases: [存放位置],
        context: nearest,
        ead: did/physloc,
        marc: 852$z,
      }
    other_identifiers:
      label: 其他編號 | Other identifiers
      role: identifier
      repeatable: true
      ead: did/unitid[type=other]
      marc: 035$a
      dc: identifier
    former_identifiers:
      label: 舊典藏號 | Former reference
      aliases: [舊檔號, 原檔號, old reference, alternative identifiers]
      role: identifier
      repeatable: true
      ead: did/unitid[type=former]
      marc: 035$z
      dc: identifier
    # For what an imported file says and no other field holds.
    further_columns:
      label: 其他欄位 | Further columns
      role: labelled
      repeatable: true
      ead: 'odd[type=column]'
      marc: 500$a
      dc: description
      parts:
        heading: { label: 欄名 | Heading }
        text: { label: 欄位內容 | Text, type: note }
    tagging:
      label: 標記細節 | Tagging
      role: tagging
      repeatable: true
      ead: 'odd[type=tagging]'
      dc: description
      parts:
        text: { label: 標記文字 | Words tagged }
        field: { label: 所在欄位 | In the field }
        element: { label: EAD 元素 | EAD element }
        role: { label: 擔任角色 | Role played }
        source: { label: 詞彙來源 | Vocabulary }
        id: { label: 權威號或網址 | Authority number or address }
        normal: { label: 標準形式 | Standard form }
        rules: { label: 依據規則 | Rules followed }
        type: { label: 標記類型 | Kind of tag }
        unit: { label: 計量單位 | Unit of measure }
        langcode: { label: 語文代碼 | Language code }
        scriptcode: { label: 文字代碼 | Script code }
        countrycode: { label: 國家代碼 | Country code }
        repositorycode: { label: 典藏單位代碼 | Repository code }
    further_description: { like: element, label: 其他描述 | Further description, ead: 'odd[type=further]', marc: 500$a }
    colophon:
      { like: element, label: 本目錄說明 | About this finding aid, role: header, ead: 'odd[type=header]', marc: 500$a }
    source_headings:
      {
        label: 原目錄標題 | Headings in the finding aid,
        repeatable: true,
        separators: '',
        ead: 'odd[type=headings]',
        dc: description,
      }
  right_to_left: { field: page_order, is: 由右至左 }
  keyword:
    [
      all,
      date,
      -identifier,
      -level,
      -repository,
      -access,
      -reproduction,
      -former_identifiers,
      -other_identifiers,
      -digital_objects,
      -image_access,
      -page_order,
      -colophon,
      -source_headings,
      -map_position,
      -tagging,
    ]
  advanced: [all, -source_headings, -map_position, -tagging]
  statistics: [type, creators, people, places, subjects, language]
  brief: [identifier, title, date, box, folder, containers]
  detail:
    [
      identifier,
      title,
      other_titles,
      date,
      level,
      box,
      folder,
      containers,
      abstract,
      all,
      -source_headings,
      -tagging,
      -page_order,
      scans,
    ]

# From the highest to the lowest. A unit that names no level is a `unit`.
levels:
  collection:
    label: 典藏 | Collection
    aliases: [Sammlung, colección, coleção, collezione, collectie, コレクション, 컬렉션]
    ead: collection
    columns: { title: [collection, collection name, collection title], number: [collection id, collection code] }
  fonds:
    label: 全宗 | Fonds
    aliases: [record group, recordgrp, Bestand, fondo, fundo, フォンド, 기록물군]
    ead: fonds
    columns:
      title: [全宗名稱, 全宗名, 全宗, 全宗名称, fonds, fonds name, fonds title, record group, record group name]
      number: [全宗號, 全宗号, fonds number, fonds code, record group number]
  subfonds:
    label: 副全宗 | Sub-fonds
    aliases: [subgroup, subgrp, sous-fonds, Teilbestand, subfondo, subfundo]
    ead: subfonds
    columns: { title: [副全宗名, 副全宗, subfonds, subgroup] }
  series:
    label: 系列 | Series
    aliases: [série, serie, reeks, シリーズ, 시리즈]
    ead: series
    columns: { title: [系列名, 系列名稱, 系列, series, series name, series title] }
  subseries:
    label: 副系列 | Sub-series
    aliases: [sous-série, Unterserie, subserie, subsérie, sottoserie, サブシリーズ]
    ead: subseries
    columns: { title: [副系列名, 副系列名稱, 副系列, subseries, subseries name, subseries title] }
  file:
    label: 卷 | File
    aliases:
      [案, 案卷, folder, dossier, Akte, expediente, unidad documental compuesta, dossiê, fascicolo, ファイル, 簿冊, 철]
    ead: file
    columns: { title: [隸屬卷名/件號, 隸屬卷名, 卷名, 案卷名, 案名, file title, folder title] }
  item:
    label: 件 | Item
    aliases: [piece, pièce, Einzelstück, documento, unidad documental simple, stuk, アイテム, 건]
    ead: item
  unit:
    label: 檔案 | Unit
    aliases: [records]

reports:
  file-list: { level: file }
  holdings:
    columns:
      [
        { count: file },
        { count: item },
        { count: lowest, label: 最底層紀錄 | Lowest units },
        { show: start },
        { show: end },
      ]
