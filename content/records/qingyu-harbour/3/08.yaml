identifier: QY-3-08
title: 北岬燈塔日誌 民國37年第四季
level: file
date: 19481000~19481200
type: 簿冊
subjects: 燈塔
places: 北岬
box: 8
note: 虛構的示範紀錄。 An invented record, for demonstration.
