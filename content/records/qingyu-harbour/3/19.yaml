identifier: QY-3-19
title: 北岬燈塔日誌 民國40年第三季
level: file
date: 19510700~19510900
type: 簿冊
subjects: 燈塔
places: 北岬
box: 9
note: 虛構的示範紀錄。 An invented record, for demonstration.
