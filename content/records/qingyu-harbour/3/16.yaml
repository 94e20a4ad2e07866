identifier: QY-3-16
title: 北岬燈塔日誌 民國39年第四季
level: file
date: 19501000~19501200
type: 簿冊
subjects: 燈塔
places: 北岬
box: 9
note: 虛構的示範紀錄。 An invented record, for demonstration.
