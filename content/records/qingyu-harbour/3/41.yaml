identifier: QY-3-41
title: 北岬燈塔日誌 民國46年第一季
level: file
date: 19570100~19570300
type: 簿冊
subjects: 燈塔
places: 北岬
box: 11
note: 虛構的示範紀錄。 An invented record, for demonstration.
