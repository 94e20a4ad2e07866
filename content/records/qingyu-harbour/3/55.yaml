identifier: QY-3-55
title: 北岬燈塔日誌 民國49年第三季
level: file
date: 19600700~19600900
type: 簿冊
subjects: 燈塔
places: 北岬
box: 12
note: 虛構的示範紀錄。 An invented record, for demonstration.
