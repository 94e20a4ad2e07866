identifier: QY-3-12
title: 北岬燈塔日誌 民國38年第四季
level: file
date: 19491000~19491200
type: 簿冊
subjects: 燈塔
places: 北岬
box: 8
note: 虛構的示範紀錄。 An invented record, for demonstration.
