identifier: QY-1-02-02
title: 第二次港務會議紀錄
level: item
date: 19460920
type: 會議紀錄
subjects: 會議
scope: 決議調整碼頭使用費。
note: 虛構的示範紀錄。 An invented record, for demonstration.
