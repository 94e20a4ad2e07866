identifier: QY-2-04-07
title: 岬角與帆影
level: item
date: 1932
type: 照片
coordinates: 23.668, 119.601
digital_objects: views/07.jpg
note: 虛構的示範紀錄。 An invented record, for demonstration.
