# The roles that a staff file may name without defining them. docs/pull-requests.md explains each key.

# 蔣經國總統文物, form 09
administrator:
  label: { zh: 管理者, en: Administrator }
  may: [view, add, change, delete, authorities, vocabularies, settings, staff]
  reports: all
reviewer:
  label: { zh: 資料核閱者, en: Reviewer }
  may: [view, add, change, delete, authorities, vocabularies]
  reports: all
cataloguer:
  label: { zh: 資料著錄者, en: Cataloguer }
  may: [view, add, change, delete, authorities]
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
  may: [view, add, change, delete, authorities, vocabularies, settings, staff]
  reports: all
M:
  label: { zh: 二級權限, en: Management }
  may: [view, add, change, delete, authorities, vocabularies]
  reports: all
N:
  label: { zh: 三級權限, en: Normal }
  may: [view, add, change, delete]
  reports: [all, -holdings, -field-statistics, -work-statistics]
PT:
  label: { zh: 四級權限, en: Part-Time }
  may: [view, change]
  locked_fields: [contract]
  reports: [proofreading]
