identifier: QY-3-30
title: 北岬燈塔日誌 民國43年第二季
level: file
date: 19540400~19540600
type: 簿冊
subjects: 燈塔
places: 北岬
box: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
