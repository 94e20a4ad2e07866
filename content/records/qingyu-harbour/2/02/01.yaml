identifier: QY-2-02-01
title: 南碼頭颱風災情報告
level: item
date: 19520903
type: 文件
subjects: 颱風
places: 南碼頭
scope: 繫船柱倒塌四座，倉庫屋頂全毀。
note: 虛構的示範紀錄。 An invented record, for demonstration.
