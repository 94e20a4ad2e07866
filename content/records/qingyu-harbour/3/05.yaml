identifier: QY-3-05
title: 北岬燈塔日誌 民國37年第一季
level: file
date: 19480100~19480300
type: 簿冊
subjects: 燈塔
places: 北岬
box: 8
note: 虛構的示範紀錄。 An invented record, for demonstration.
