identifier: QY-2-01-05
title: B29轟炸後的堤面損壞調查
level: item
date: 19450400
type: 文件
subjects: [防波堤, 空襲]
places: 南碼頭
scope: 堤頭崩落約十五公尺，附略圖一張。
note: 虛構的示範紀錄。 An invented record, for demonstration.
