identifier: QY-3-34
title: 北岬燈塔日誌 民國44年第二季
level: file
date: 19550400~19550600
type: 簿冊
subjects: 燈塔
places: 北岬
scope: 改用電燈，舊煤油燈留作備用。
box: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
