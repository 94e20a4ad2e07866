identifier: QY-3-24
title: 北岬燈塔日誌 民國41年第四季
level: file
date: 19521000~19521200
type: 簿冊
subjects: 燈塔
places: 北岬
box: 9
note: 虛構的示範紀錄。 An invented record, for demonstration.
