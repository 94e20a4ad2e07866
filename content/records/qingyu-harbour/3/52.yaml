identifier: QY-3-52
title: 北岬燈塔日誌 民國48年第四季
level: file
date: 19591000~19591200
type: 簿冊
subjects: [燈塔, 海難]
places: 北岬
scope: 十月十八日夜間發現漁船遇險，通報港務所。
box: 12
note: 虛構的示範紀錄。 An invented record, for demonstration.
