# The fonds and sub-fonds that the papers and the photographs share. Sub-fonds 05 holds the photographs.
extends: _academia-historica
collection: chiang-kai-shek

vocabularies:
  chiang-kai-shek-types:
    terms: [檔案 | Records, 照片 | Photographs]
  chiang-kai-shek-classes:
    coded: true
    terms:
      - term: 01 籌筆
        terms: [01 北伐時期, 02 統一時期, 03 抗戰時期, 04 戡亂時期, 05 增補]
      - term: 02 革命文獻
        terms: [01 北伐時期, 02 統一時期, 03 抗戰時期, 04 戡亂時期]
      - 03 蔣氏宗譜
      - 04 家書
      - term: 05 照片
        terms:
          - 01 總統蔣公影輯
          - 02 領袖照片資料輯集
          - 03 蔣夫人宋美齡照片資料輯集
          - 04 參觀藍星演習影輯
          - 05 美副總統詹森伉儷訪華影集
          - 06 日本人士紀念蔣公照片影集
          - 07 蔣中正總統百年誕辰畫冊
          - 08 其他
      - 06 文物圖書
      - term: 07 特交文卷
        terms: [01 親批文件, 02 交擬稿件]
      - term: 08 特交檔案
        terms:
          - term: 01 分類資料
            terms:
              [
                01 政治,
                02 軍事,
                03 中日戰爭,
                04 政治防共,
                05 軍事剿匪,
                06 外交,
                07 國際,
                08 經濟,
                09 財政,
                10 內政,
                11 教育,
                12 交通,
                13 社會,
                14 特件,
                15 其他,
              ]
          - 02 一般資料
      - term: 09 特交文電
        terms: [01 領袖事功之部, 02 日寇侵略之部, 03 共匪禍國之部, 04 俄帝陰謀之部]
      - 10 其它

fields:
  acquired: { default: '19950500' }
  scan_number:
    like: about_scans
    label: 掃描號 | Image Number
    aliases: [影像掃描號, 影像掃瞄號]
    derive: '{identifier}'
    unique: true
    size: 16

every_level:
  keyword: [title]
  advanced: [all, -identifier, -cataloguer, -modifier, -catalogued, -modified]

levels:
  fonds:
    label: 全宗 | Record Group
    ead: recordgrp
    digits: 3
    fields:
      institution_code:
      number: { label: 全宗號 | Record Group Number, fixed: '002' }
      title: { label: 全宗名 | Record Group Name, fixed: 蔣中正總統文物, size: 14 }
      repository:
      stack: { fixed: 季陸樓八樓 }
    advanced: [number, title]
    statistics: [number, title]
    detail: [all, -identifier]

  subfonds:
    label: 副全宗 | Subgroup
    ead: subgrp
    digits: 2
    names: chiang-kai-shek-classes
    branches: { '05': chiang-kai-shek-photos, other: chiang-kai-shek-papers }
    fields:
      number: { label: 副全宗號 | Subgroup Number }
      title: { label: 副全宗名 | Subgroup Name, required: true, size: 12 }
      type: { required: true, default: 檔案, vocabulary: chiang-kai-shek-types }
    brief: [number, title, type]

  series:
    label: 系列 | Series
    ead: series
    digits: 2
    names: chiang-kai-shek-classes
    fields:
      number: { label: 系列號 | Series Number }
      title: { label: 系列名 | Series Name, required: true, size: 24 }
    statistics: [number]
    brief: [number, title]
