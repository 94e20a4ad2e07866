identifier: QY-2-04-01
title: 岬角遠望
level: item
date: 1926
type: 照片
coordinates: 23.668, 119.601
digital_objects: views/01.jpg
note: 虛構的示範紀錄。 An invented record, for demonstration.
