# The records under authorities/. Each level is a folder there. An archive adds fields in schemes/_authorities.yaml.
label: 權威紀錄 | Authority records
numbered: false
separators: ';；|、'

vocabularies:
  citation-styles:
    terms: [APA, Chicago, 新史學]

fields:
  identifier: { label: 代碼 | ID, aliases: [編號, 權威號, code] }
  name: { label: 名稱 | Name, aliases: [標目, 權威名稱, preferred name, authorised form of name, title] }
  other_names:
    label: 其他名稱 | Other names
    aliases: [別名, 異名, 別稱, 字號, other name, variant names, also known as]
    repeatable: true
    parts:
      name: { label: 名稱 | Name }
      kind: { label: 種類 | Kind }
  born: { label: 生年 | Born, aliases: [生, 出生, birth, date of birth], type: date }
  died: { label: 卒年 | Died, aliases: [卒, 逝世, death, date of death], type: date }
  date: { label: 生卒年 | Life dates, aliases: [dates, dates of existence], repeatable: false }
  broader: { label: 上位詞 | Broader term, aliases: [上層, parent] }
  note: { label: 說明 | Note, type: note, aliases: [簡介, 傳略, 沿革, biography, history, description] }
  references: { label: 參考文獻 | References, role: work, repeatable: true, separators: ';；' }
  links: { label: 外部資料庫 | Elsewhere, aliases: [連結, link], repeatable: true }
  notes: { label: 備註 | Staff notes, audience: staff }

every_level:
  title: name

levels:
  people:
    label: 人物 | Person
    fields:
      name: { aliases: [姓名, 人名, 標目, 權威名稱, preferred name, authorised form of name] }
      other_names:
      born:
      died:
      date:
      offices:
        label: 職銜 | Offices
        aliases: [官職, 經歷, 任官, office, positions]
        repeatable: true
        parts:
          title: { label: 職稱 | Office, source_label: Title }
          date: { label: 任期 | Dates, aliases: [時間], type: date }
      note:
      references:
      links:
      notes:
    detail: &detail [all, -identifier, -name, -level, -links]
  bodies:
    label: 團體 | Corporate body
    fields:
      name: { aliases: [機關, 機關名稱, 團體名稱, 標目, preferred name, authorised form of name] }
      other_names:
      born: { label: 成立 | Founded, aliases: [成立時間, established] }
      died: { label: 裁撤 | Dissolved, aliases: [裁撤時間, abolished] }
      date: { label: 存續時間 | Dates of existence, aliases: [dates] }
      broader: { label: 上級機關 | Part of, role: body }
      note:
      references:
      links:
      notes:
    detail: *detail
  places:
    label: 地名 | Place
    fields:
      name: { aliases: [地名, 原地名, 標目, preferred name] }
      other_names:
      modern_name: { label: 今地名 | Modern name }
      date: { label: 使用時間 | Dates of use, aliases: [dates] }
      broader: { label: 隸屬 | Part of, role: place }
      note:
      references:
      links:
      notes:
    detail: *detail
  subjects:
    label: 主題 | Subject
    fields:
      name: { aliases: [主題, 主題詞, 標目, term, preferred name] }
      other_names:
      broader: { role: subject }
      note:
      references:
      links:
      notes:
    detail: *detail
  works:
    label: 參考文獻 | Publication
    fields:
      name: { label: 簡稱 | Short name, aliases: [] }
      authors: { label: 作者 | Authors, aliases: [author], repeatable: true }
      editors: { label: 編者 | Editors, aliases: [editor], repeatable: true }
      article: { label: 篇名 | Article or chapter }
      source: { label: 書名／刊名 | Book or journal, aliases: [書名, 刊名, 書名/刊名/資料庫名稱, book, journal] }
      place: { label: 出版地 | Place of publication }
      publisher: { label: 出版者 | Publisher }
      year: { label: 出版年 | Year }
      volume: { label: 卷冊數 | Volume, aliases: [卷] }
      issue: { label: 期數 | Issue, aliases: [期] }
      pages: { label: 頁數 | Pages }
      style: { label: 參考書目格式 | Style, aliases: [標準], vocabulary: citation-styles }
      text: { label: 引文內容 | Citation as written, aliases: [內容] }
      note:
      links:
      notes:
    detail: [all, -identifier, -level, -links, -style, -text]
