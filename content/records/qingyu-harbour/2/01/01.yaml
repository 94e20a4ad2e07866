identifier: QY-2-01-01
title: 南防波堤築造計畫書
level: item
date: 19230210
type: 文件
subjects: 防波堤
places: 南碼頭
scope: 堤長一百二十公尺，以島上玄武岩砌築。
note: 虛構的示範紀錄。 An invented record, for demonstration.
