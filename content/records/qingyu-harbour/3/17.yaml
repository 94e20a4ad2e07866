identifier: QY-3-17
title: 北岬燈塔日誌 民國40年第一季
level: file
date: 19510100~19510300
type: 簿冊
subjects: 燈塔
places: 北岬
box: 9
note: 虛構的示範紀錄。 An invented record, for demonstration.
