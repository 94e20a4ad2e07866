identifier: QY-3-33
title: 北岬燈塔日誌 民國44年第一季
level: file
date: 19550100~19550300
type: 簿冊
subjects: 燈塔
places: 北岬
box: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
