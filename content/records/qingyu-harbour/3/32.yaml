identifier: QY-3-32
title: 北岬燈塔日誌 民國43年第四季
level: file
date: 19541000~19541200
type: 簿冊
subjects: 燈塔
places: 北岬
box: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
