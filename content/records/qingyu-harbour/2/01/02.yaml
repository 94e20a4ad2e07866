identifier: QY-2-01-02
title: 南防波堤断面図
level: item
date: 1923
type: 圖說
subjects: 防波堤
places: 南碼頭
scope: 縮尺二百分之一，日文標註。
access: 原件脆弱，僅提供複本。
note: 虛構的示範紀錄。 An invented record, for demonstration.
