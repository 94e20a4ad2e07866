identifier: QY-3-23
title: 北岬燈塔日誌 民國41年第三季
level: file
date: 19520700~19520900
type: 簿冊
subjects: [燈塔, 颱風]
places: 北岬
scope: 九月初颱風過境，燈室玻璃破損，停燈兩夜。
box: 9
note: 虛構的示範紀錄。 An invented record, for demonstration.
