identifier: QY-3-51
title: 北岬燈塔日誌 民國48年第三季
level: file
date: 19590700~19590900
type: 簿冊
subjects: 燈塔
places: 北岬
box: 12
note: 虛構的示範紀錄。 An invented record, for demonstration.
