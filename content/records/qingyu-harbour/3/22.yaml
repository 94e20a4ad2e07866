identifier: QY-3-22
title: 北岬燈塔日誌 民國41年第二季
level: file
date: 19520400~19520600
type: 簿冊
subjects: 燈塔
places: 北岬
box: 9
note: 虛構的示範紀錄。 An invented record, for demonstration.
