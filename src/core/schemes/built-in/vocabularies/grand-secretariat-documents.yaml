# Document types (文件別) of the Grand Secretariat archives, each with its text types (文本).
terms:
  - term: 題本
    terms: [題本, 題副, 副本, 密題本, '[殘]']
  - term: 奏本
    terms: [奏本, 密奏本, '[殘]']
  - term: 揭帖
    terms: [揭帖, 奏揭帖, 密揭帖, '[殘]']
  - term: 啟本
    terms: [啟本, 啟副, '[殘]']
  - term: 敕諭
    terms: [敕諭, 敕稿, 敕諭稿, 敕書稿, '[殘]']
  - term: 詔
    terms: [詔, 詔稿, 詔敕稿簿, '[殘]']
  - term: 諭旨
    terms: [諭旨, 諭旨彙奏, 諭旨彙本, 諭旨稿, 諭稿, '[殘]']
  - term: 單
    terms: [清單, 報單, 發單, 數目單, 世襲單, 歲貢單, 禮物單, '[殘]']
  - term: 奏摺
    terms: [奏, 奏摺, 奏副, 奏底, 奏副摺, 奏摺稿, 奏稿, 原奏, 副本, 副奏, 副奏摺, 副摺, '[殘]']
  - term: 圖
    terms: ['[殘]']
  - term: 實錄
    terms: [實錄稿, '[殘]']
  - term: 試卷
    terms: [會試－硃卷－文, 會試－硃卷－武, 會試－墨卷－文, 會試－墨卷－武, 殿試－文, 殿試－武, 俄羅斯文館試卷, '[殘]']
  - term: 起居註
    terms: [起居註稿]
  - term: 試題
    terms: [會試試題－文, 會試試題－武, 鄉試試題－文, 鄉試試題－武, '[殘]']
  - term: 試錄
    terms: [會試試錄－文, 會試試錄－武, 鄉試試錄－文, 鄉試試錄－武, '[殘]']
  - term: 題名錄
    terms: [會試題名錄－文, 會試題名錄－武, 鄉試題名錄－文, 鄉試題名錄－武, '[殘]']
