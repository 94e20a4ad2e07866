identifier: QY-3-25
title: 北岬燈塔日誌 民國42年第一季
level: file
date: 19530100~19530300
type: 簿冊
subjects: 燈塔
places: 北岬
box: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
