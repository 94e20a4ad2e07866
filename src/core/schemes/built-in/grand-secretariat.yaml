# Institute of History and Philology, Academia Sinica (中央研究院歷史語言研究所), metadata specification 0.4 of 2003.
# Identifier: 123101-001. Every list of this scheme is open.
label: 內閣大庫檔案 | Grand Secretariat Archives

access:
  images: { field: image_access, open: 開放影像 }

circulation:
  - { field: image_access, allows: 開放原件, of: reader }
  - { field: exhibition, allows: 開放, of: exhibition }
  - { field: copying, allows: 開放, of: copying }
  - { field: restriction, allows: 開放, of: [reader, exhibition, copying] }
  - { field: condition, allows: 整, of: [reader, exhibition, copying] }

finding_aid:
  title: 明清檔案
  subtitle: 內閣大庫檔案
  author: 中央研究院歷史語言研究所
  sponsor: 行政院國家科學委員會
  edition: 網路版
  publisher: 中央研究院歷史語言研究所
  address: 中華民國臺北市
  date: 西元 2002 年
  rights: 中央研究院歷史語言研究所版權所有
  creation: 中央研究院歷史語言研究所明清檔案工作室 數位典藏國家型科技計畫後設資料(Metadata)工作組
  creation_date: 西元 2001 年 –
  language: 中文繁體

vocabularies:
  grand-secretariat-fonds: { coded: true, partial: true, terms: [001 明檔, 002 清檔] }
  grand-secretariat-content-notes: { terms: [時間資訊, 人名資訊, 地名資訊, 團體名稱, 家族名稱, 其它] }
  grand-secretariat-institution-notes: { terms: [形制, 載體, 用途, 其它] }
  grand-secretariat-holdings: { terms: [整 | Whole, 缺 | Incomplete, 分散典藏 | Dispersed] }
  grand-secretariat-restrictions: { terms: [開放 | Open, 限制 | Restricted] }
  grand-secretariat-image-access: { terms: [開放影像 | Images open, 開放原件 | Original open, 限制 | Restricted] }
  grand-secretariat-editions: { terms: [原件 | Original, 複本 | Copy] }
  grand-secretariat-languages:
    coded: true
    terms: [mnc 滿文 | Manchu, chi 漢文 | Chinese, mon 蒙文 | Mongolian, tib 藏文 | Tibetan, rus 俄文 | Russian]
  grand-secretariat-directions: { terms: [右行, 左行, 滿文右行漢文左行, 反文, 回文, 倒文, 環列] }
  grand-secretariat-materials: { terms: [紙本 | Paper, 絹本 | Silk] }
  grand-secretariat-mounts: { terms: [卷軸 | Scroll, 摺件 | Folded, 簿冊 | Bound] }
  grand-secretariat-provenances: { terms: [內閣大庫, 瀋陽舊檔] }
  grand-secretariat-conditions: { terms: [整 | Whole, 殘 | Fragment] }
  grand-secretariat-relations: { terms: [層次 | Same file, 參見 | See also, 散佚 | Separated] }
  grand-secretariat-acquisitions: { terms: [購買 | Purchase, 捐贈 | Gift, 移轉 | Transfer] }
  grand-secretariat-answers: { partial: true, terms: [是 | Yes, 否 | No] }
  grand-secretariat-consents: { partial: true, terms: [授權 | Authorised, 拒絕 | Refused] }
  grand-secretariat-image-grades: { terms: [公用典藏, 印刷出版, 國家典藏] }

fields:
  number: { section: 登錄號, marc: 852$j }
  identifier: { label: 登錄號 | Accession Number, aliases: [Acc.#, 典藏號], marc: 852$j }
  title: { required: true, size: 40 }
  description: { required: true, ead: 'did/abstract[label=Description:]' }
  scope: { required: true }
  creator:
    {
      label: 責任單位 | Name of creator,
      role: agent,
      required: true,
      size: 6,
      ead: did/origination,
      marc: 110$a,
      dc: contributor,
    }
  date: { label: 責任時間 | Date, required: true, both_calendars: true }
  processing: { label: 整理註 | Disposition note, type: note, ead: processinfo, marc: 583$i, dc: description }
  references:
    label: 參考文獻 | Reference
    role: work
    repeatable: true
    separators: ';；'
    ead: bibliography
    marc: 510$a
    dc: relation.references
  rights:
    {
      label: 版權聲明 | Rights,
      role: rights,
      fixed: 中央研究院歷史語言研究所,
      size: 24,
      ead: userestrict,
      marc: 540$b,
      dc: rights,
    }
  signatories:
    label: 責任者 | Signatory
    role: person
    required: true
    repeatable: true
    ead: 'did/origination/persname[label=Signatory-Name:]'
    parts:
      name: { label: 名稱 | Name, required: true, size: 14, marc: 100$a, dc: creator }
      title: { label: 職銜 | Title, from_authority: offices, size: 20, marc: 100$c, dc: creator }
  places:
    label: 責任地點 | Place of signing
    source_label: Signed Place
    role: place
    ead: did/physdesc/geogname
    marc: 651$a
    dc: coverage.spatial
    parts:
      original: { label: 原地名 | Original, size: 20 }
      modern: { label: 今地名 | Contemporary, from_authority: modern_name, size: 20 }
  relations:
    label: 關聯 | Relation
    repeatable: true
    ead: bibliography
    marc: 580$a
    dc: relation
    parts:
      kind: { label: 關係 | Relation, vocabulary: grand-secretariat-relations, open: true, size: 20 }
      target:
        label: 關聯號 | Related Number
        aliases: [關聯號(案), 關聯號(件)]
        role: unit
        repeatable: true
        separators: ',，;；、'
        size: 10
        ead: archref
        marc: 787$o
  publications:
    label: 出版檔 | Published in
    repeatable: true
    separators: ';；'
    ead: bibliography
    marc: 581$a
    dc: relation.isReferencedBy
    parts:
      title: { label: 品名 | Title, role: work, size: 20 }
      volume: { label: 卷冊號 | Volume, size: 20 }
      pages: { label: 頁次 | Pages }
  citing_works:
    label: 引用文獻檔 | Cited by
    aliases: [引用文獻]
    repeatable: true
    separators: ';；'
    ead: bibliography
    marc: 581$a
    dc: relation.isReferencedBy
    parts:
      title: { label: 作品名稱 | Title, size: 20 }
      author: { label: 作者／研究者 | Author, aliases: [作者, 研究者], size: 10 }
      topic: { label: 研究主題 | Topic, role: subject, size: 10 }
      published: { label: 已發表 | Published, vocabulary: grand-secretariat-answers }
      source: { label: 書名／刊名 | Book or journal, section: 發表說明, size: 20 }
      issue: { label: 冊／卷期 | Volume or issue, section: 發表說明, size: 8 }
      consent: { label: 公開 | Consent, vocabulary: grand-secretariat-consents }
      abstract: { label: 摘要 | Abstract, type: note, size: 100, public_when: { consent: 授權 } }
  contract:
    label: 契約檔 | Contract
    aliases: [契約]
    audience: staff
    ead: acqinfo
    marc: 541$a
    dc: description.provenance
    parts:
      number: { label: 契約號 | Number, size: 10, marc: 541$e }
      method:
        { label: 徵集方式 | Acquisition, vocabulary: grand-secretariat-acquisitions, open: true, size: 4, marc: 541$c }
      date: { label: 立契時間 | Date, type: date, ead: 'date[type=Contract]', marc: 541$d }
      time: { label: 立契時刻 | Time, pattern: '([01]?\d|2[0-3])[:：][0-5]\d', example: '14:30' }
      first_party: { label: 甲方單位 | First party, size: 24 }
      first_representative: { label: 甲方法定負責人 | First party's representative, size: 8 }
      second_party: { label: 乙方單位 | Second party, size: 24 }
      second_representative: { label: 乙方法定負責人 | Second party's representative, size: 8 }
      lawyer: { label: 見證律師 | Witnessing lawyer, size: 8 }
      witnesses: { label: 見證人 | Other witnesses, repeatable: true }
      occupations: { label: 見證人職業 | Witnesses' occupations, aliases: [職業], repeatable: true }
      text: { label: 契約內容 | Text, type: note }
      image: { label: 契約影像檔 | Image file, size: 14 }
  restriction:
    label: 使用限制 | Restrictions on use
    source_label: Use Restrict
    vocabulary: grand-secretariat-restrictions
    open: true
    size: 4
    ead: userestrict
    marc: 540$a
    dc: rights
  facet: { label: 形制 | Physical form, open: true, ead: did/physdesc/physfacet, marc: 300$b, dc: description }
  cataloguer: { label: 新增者姓名 | Catalogued by, source_label: Cataloger Name, size: 10 }
  catalogued: { label: 新增日期 | Cataloging Date }
  modifier: { label: 更新者姓名 | Modified by, source_label: Modifier Name, size: 10 }
  modified: { label: 更新日期 | Last Updated }

every_level:
  keyword: [all, -number, -identifier, -level, -rights]
  brief: [identifier, title, date]

levels:
  collection:
    label: 管理全宗 | Collection
    ead: collection
    digits: 3
    fields:
      type: { fixed: 檔案, size: 4, ead: 'did/physdesc/genreform[encodinganalog=655$a]', marc: 245$k }
      level: { fixed: 管理全宗, also: [Collection, 全宗] }
      number: { label: 管理全宗號 | Collection No., default: '001', ead: 'did/unitid[label=Acc.# – Collection No.:]' }
      repository:
        label: 典藏單位 | Repository
        required: true
        default: 中央研究院歷史語言研究所
        size: 24
        ead: did/repository
        marc: 852$a
        dc: contributor
      title: { default: 內閣大庫檔案, size: 12 }
      description:
      scope:
      creator:
      date:
      history:
      processing:
      references:
      rights:
    detail: [all, -identifier]

  fonds:
    label: 全宗 | Fonds
    ead: fonds
    digits: 3
    identifier: '{collection}-{fonds}'
    names: grand-secretariat-fonds
    # An identifier does not say which fonds holds its 案, so an import goes by the dynasty.
    assumed:
      - { number: '001', field: date, starts: 明 }
      - { number: '002' }
    fields:
      level: { fixed: 全宗 }
      number: { label: 全宗號 | Fonds No., ead: 'did/unitid[label=Acc. – Fonds No.:]' }
      title: { size: 10 }
      description:
      scope:
      creator:
      date:
      history:
      processing:
      references:
      rights:
    detail: [all, -identifier]

  file:
    label: 案 | File
    ead: file
    digits: 6
    identifier: '{file}'
    fields:
      level: { fixed: 案 }
      type: { size: 4 }
      number: { label: 案號 | File folder No., ead: 'did/unitid[label=Acc. – File folder No.:]' }
      title:
      description: { label: 案由 | Excerpt, ead: did/abstract }
      date:
      signatories: { gather: signatories }
      places: { label: 責任地 | Place of signing, source_label: Signed Place, gather: places }
      item_count:
        {
          label: 件數 | Quantity,
          type: integer,
          gather: count,
          size: 4,
          ead: did/physdesc/extent,
          marc: 300$a,
          dc: format.extent,
        }
      item_numbers:
        label: 件號 | Item No.
        role: unit
        gather: identifier
        repeatable: true
        size: 10
        ead: did/physdesc/extent[type=items]
        marc: 505$a
        dc: relation.hasPart
      content_notes:
        label: 檔案內容註 | Content note
        repeatable: true
        ead: controlaccess/name
        marc: 653$a
        dc: subject
        parts:
          kind: { label: 項目 | Item, vocabulary: grand-secretariat-content-notes, open: true, size: 20 }
          text: { label: 說明 | Note, type: note }
      institution_notes:
        label: 檔案制度註 | Institution note
        repeatable: true
        ead: did/physdesc/physfacet
        marc: 500$a
        dc: description
        parts:
          kind: { label: 項目 | Item, vocabulary: grand-secretariat-institution-notes, open: true, size: 20 }
          text: { label: 說明 | Note, type: note }
      relations:
      notes: { label: 著錄註 | Catalog note }
      subjects: { size: 14 }
      keywords: { size: 14 }
      holding:
        label: 典藏狀況 | State of preservation
        source_label: Collected condition
        required: true
        ead: processinfo
        marc: 583$l
        dc: description
        parts:
          summary:
            { label: 概況 | Summary, required: true, vocabulary: grand-secretariat-holdings, open: true, size: 10 }
          detail: { label: 詳述 | Detail, type: note }
      restriction:
      references: { size: 30 }
      publications:
      citing_works:
      contract:
      rights:
    keyword: [all, -number, -identifier, -level, -rights, -restriction, -item_numbers]
    statistics: [signatories, places, subjects, keywords, holding]
    brief: [identifier, title, signatories, date]
    detail: [level, identifier, all, -number]

  item:
    label: 件 | Item
    ead: item
    marc: t
    digits: 3
    identifier: '{file}-{item}'
    fields:
      level: { fixed: 件 }
      number: { label: 件號 | Item No., ead: 'did/unitid[label=Acc. – Item No.:]' }
      title:
      description: { label: 事由 | Excerpt, ead: did/abstract }
      yellow_slip:
        { label: 貼黃 | Content, type: note, audience: staff, ead: did/abstract, marc: 520$a, dc: description }
      transcription:
        {
          label: 釋文 | Transcription,
          type: note,
          role: transcription,
          audience: staff,
          ead: did/abstract,
          marc: 520$a,
          dc: description,
        }
      document_type:
        like: type
        label: 文件別 | Document
        required: true
        vocabulary: grand-secretariat-documents
        open: true
        size: 8
        marc: 245$k
      text_type:
        label: 文本 | Text
        vocabulary: grand-secretariat-documents
        under: document_type
        open: true
        size: 20
        ead: did/physdesc/genreform
        marc: 245$k
        dc: type
      edition: { vocabulary: grand-secretariat-editions, open: true, size: 4 }
      languages:
        label: 語文 | Language
        required: true
        repeatable: true
        default: 漢文
        ead: did/langmaterial/language[langcode={code}]
        dc: language
        marc: 041$a
        parts:
          name:
            { label: 語文別 | Language, required: true, vocabulary: grand-secretariat-languages, open: true, size: 8 }
          code: { label: 語文代碼 | Language Code, required: true, code_of: name, size: 6 }
      direction: { like: facet, label: 文向 | Direction, vocabulary: grand-secretariat-directions, size: 20 }
      decoration: { like: facet, label: 圖像 | Decoration, size: 20 }
      material:
        like: facet
        label: 質材 | Materials
        required: true
        default: 紙本
        vocabulary: grand-secretariat-materials
        size: 4
        ead: did/physdesc/physfacet[type=material]
        marc: 500$a
        dc: format.medium
      quantity:
        {
          label: 數量 | Quantity,
          type: integer,
          required: true,
          size: 3,
          ead: did/physdesc/extent,
          marc: 300$a,
          dc: format.extent,
        }
      mount:
        like: facet
        label: 裝潢 | Mount
        required: true
        default: 摺件
        vocabulary: grand-secretariat-mounts
        size: 4
        ead: did/physdesc/physfacet[type=mount]
        marc: 563$a
      dimensions:
        { label: 高廣 | Dimensions, size: 10, ead: 'did/physdesc/dimensions[unit=cm]', marc: 300$c, dc: format.extent }
      signatories:
        parts:
          title: { recommended: true }
      date: { label: 責任日期 | Date of signing, source_label: Signed Date, dc: date.created }
      places:
      rescript:
        label: 批紅 | Commentary
        ead: did/note
        marc: 520$a
        dc: description
        parts:
          text: { label: 描述 | Description, type: note }
          date:
            {
              label: 日期 | Date,
              type: date,
              both_calendars: true,
              ead: 'date[type=Commentary]',
              marc: 520$b,
              dc: date,
            }
      provenance:
        label: 典藏沿革 | Custodial history
        source_label: Past Collector
        vocabulary: grand-secretariat-provenances
        open: true
        size: 20
        ead: custodhist
        marc: 561$a
        dc: description
      condition: { default: '', vocabulary: grand-secretariat-conditions, size: 2 }
      exhibition: { like: restriction, label: 展覽限制 | Exhibition, section: 使用限制, required: true, default: 限制 }
      image_access:
        like: restriction
        label: 瀏覽限制 | Access
        section: 使用限制
        required: true
        default: 開放影像
        vocabulary: grand-secretariat-image-access
        size: 8
      copying:
        {
          like: restriction,
          label: 複印限制 | Copying,
          source_label: Copy,
          section: 使用限制,
          required: true,
          default: 開放,
        }
      notes: { size: 50 }
      relations:
      subjects: { size: 20 }
      keywords: { size: 20 }
      acquisition: { label: 徵集方式 | Acquisition, default: 購買, vocabulary: grand-secretariat-acquisitions, size: 4 }
      references: { size: 40 }
      publications:
      citing_works:
      contract:
      images:
        label: 影像 | Images
        repeatable: true
        audience: staff
        ead: dao/daodesc/note
        dc: relation.hasFormat
        parts:
          file: { label: 影像檔 | File, size: 14, marc: 856$f }
          grade: { label: 說明 | Note, vocabulary: grand-secretariat-image-grades, open: true, size: 8, marc: 530$c }
      cataloguer:
      catalogued:
      modifier:
      modified:
      rights: { label: 版權 | Rights, aliases: [版權聲明], also: [中央研究院歷史語言研究所版權所有], size: 32 }
    scans: { first: images.file, public_when: { grade: 公用典藏 } }
    right_to_left: true
    keyword: [all, -number, -identifier, -level, -rights, -exhibition, -image_access, -copying]
    statistics:
      [document_type, text_type, languages, material, mount, signatories, places, condition, subjects, keywords]
    brief: [identifier, title, signatories, date, document_type]
    detail: [level, identifier, all, -number, scans]

reports:
  file-list: { label: 案名目錄 | File list }
  # Most 案 have one 件 or a few, so a page for each would be mostly blank.
  item-list: { heading: [collection, fonds] }
  register:
    kind: list
    label: 登錄簿 | Register
    title: 明清檔案內閣大庫登錄簿 | Register of the Grand Secretariat Archives
    footer: 中央研究院歷史語言研究所版權所有 | © Institute of History and Philology, Academia Sinica
    paper: A3
    landscape: true
    size: 12
    level: item
    heading: []
    order: reference
    columns:
      - { show: reference }
      - { show: title, width: 40 }
      - { field: description }
      - { field: catalogued, label: 登錄日期 | Registered, width: 12 }
  contract:
    kind: form
    label: 契約 | Contract
    size: 12
    group: contract
    rows:
      - { show: reference }
      - { part: number }
      - { part: method }
      - part: date
        beside: { date: time }
        wording: 西元 {year} 年 {month} 月 {day} 日 {hour} 時 {minute} 分 | Year {year} month {month} day {day} at {hour} h {minute} min
      - label: 立契甲方 | First party
        parts: { first_party: 單位 | Organisation, first_representative: 法定負責人 | Representative }
      - label: 立契乙方 | Second party
        parts: { second_party: 單位 | Organisation, second_representative: 法定負責人 | Representative }
      - label: 見證人 | Witnesses
        parts: { lawyer: 律師 | Lawyer, witnesses: 其他 | Others }
        beside: { witnesses: occupations }
      - { part: text, label: 契約全文內容 | Text of the contract, lines: 16 }
      - { part: image }
