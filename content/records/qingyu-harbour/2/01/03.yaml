identifier: QY-2-01-03
title: 採石場與運石軌道
level: item
date: c. 1924
type: 照片
subjects: [防波堤, 採石]
places: 東崁
note: 虛構的示範紀錄。 An invented record, for demonstration.
