# The roles that a staff file may name without defining them. docs/pull-requests.md explains each key.

# 蔣經國總統文物, form 09
administrator:
  label: { zh: 管理者, en: Administrator }
  may: [view, add, change, delete, authorities, vocabularies, storeroom, approve, settings, staff]
  reports: all
reviewer:
  label: { zh: 資料核閱者, en: Reviewer }
  may: [view, add, change, delete, authorities, vocabularies, storeroom, approve]
  reports: all
cataloguer:
  label: { zh: 資料著錄者, en: Cataloguer }
  may: [view, add, change, delete, authorities, storeroom]
  own_only: true
  reports: all
viewer:
  label: { zh: 資料瀏覽者, en: Viewer }
  may: [view]
disabled:
  label: { zh: 停用, en: Disabled }
  may: []

# 內閣大庫檔案, §6.2
S:
  label: { zh: 最高權限, en: Supervisor }
  may: [view, add, change, delete, authorities, vocabularies, storeroom, approve, settings, staff]
  reports: all
M:
  label: { zh: 二級權限, en: Management }
  may: [view, add, change, delete, authorities, vocabularies, storeroom, approve]
  reports: all
N:
  label: { zh: 三級權限, en: Normal }
  may: [view, add, change, delete, storeroom]
  reports: [all, -holdings, -field-statistics, -work-statistics]
PT:
  label: { zh: 四級權限, en: Part-Time }
  may: [view, change]
  hidden_fields: [contract, yellow_slip, transcription, images]
  reports: [proofreading]
