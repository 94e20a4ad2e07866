identifier: QY-2-04-09
title: 新堤落成
level: item
date: 1934
type: 照片
coordinates: 23.556, 119.552
digital_objects: views/09.jpg
note: 虛構的示範紀錄。 An invented record, for demonstration.
