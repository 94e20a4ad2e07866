identifier: QY-3-38
title: 北岬燈塔日誌 民國45年第二季
level: file
date: 19560400~19560600
type: 簿冊
subjects: 燈塔
places: 北岬
box: 11
note: 虛構的示範紀錄。 An invented record, for demonstration.
