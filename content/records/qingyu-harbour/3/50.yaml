identifier: QY-3-50
title: 北岬燈塔日誌 民國48年第二季
level: file
date: 19590400~19590600
type: 簿冊
subjects: 燈塔
places: 北岬
box: 12
note: 虛構的示範紀錄。 An invented record, for demonstration.
