identifier: QY-1-02-01
title: 第一次港務會議紀錄
level: item
date: 19460315
type: 會議紀錄
subjects: 會議
scope: 討論恢復渡船班次及打撈港內沉船。
note: 虛構的示範紀錄。 An invented record, for demonstration.
