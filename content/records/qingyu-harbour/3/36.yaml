identifier: QY-3-36
title: 北岬燈塔日誌 民國44年第四季
level: file
date: 19551000~19551200
type: 簿冊
subjects: 燈塔
places: 北岬
box: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
