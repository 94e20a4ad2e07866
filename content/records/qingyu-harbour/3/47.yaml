identifier: QY-3-47
title: 北岬燈塔日誌 民國47年第三季
level: file
date: 19580700~19580900
type: 簿冊
subjects: 燈塔
places: 北岬
box: 11
note: 虛構的示範紀錄。 An invented record, for demonstration.
