identifier: QY-2-02-02
title: 請撥修復經費
level: item
date: 19521001
type: 文件
subjects: [颱風, 經費]
places: 臺北
note: 虛構的示範紀錄。 An invented record, for demonstration.
