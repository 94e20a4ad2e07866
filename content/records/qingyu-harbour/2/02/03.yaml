identifier: QY-2-02-03
title: 修復工程施工照片
level: item
date: 1953-02~1953-06
type: 照片
subjects: 颱風
places: 南碼頭
note: 虛構的示範紀錄。 An invented record, for demonstration.
