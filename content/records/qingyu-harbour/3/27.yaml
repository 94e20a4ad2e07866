identifier: QY-3-27
title: 北岬燈塔日誌 民國42年第三季
level: file
date: 19530700~19530900
type: 簿冊
subjects: 燈塔
places: 北岬
box: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
