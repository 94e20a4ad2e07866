identifier: QY-2-01-04
title: 竣工典禮合影
level: item
date: 19251103
type: 照片
subjects: 防波堤
places: 南碼頭
note: 虛構的示範紀錄。 An invented record, for demonstration.
