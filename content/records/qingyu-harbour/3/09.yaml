identifier: QY-3-09
title: 北岬燈塔日誌 民國38年第一季
level: file
date: 19490100~19490300
type: 簿冊
subjects: 燈塔
places: 北岬
scope: 濃霧連續九日，霧砲火藥用罄。
box: 8
note: 虛構的示範紀錄。 An invented record, for demonstration.
