identifier: QY-2-02-04
title: 修復工程驗收紀錄
level: item
date: 19530715
type: 文件
subjects: 颱風
places: 南碼頭
note: 虛構的示範紀錄。 An invented record, for demonstration.
