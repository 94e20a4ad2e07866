identifier: QY-2-04-04
title: 堤頭與來船
level: item
date: 1929
type: 照片
coordinates: 23.556, 119.552
digital_objects: views/04.jpg
note: 虛構的示範紀錄。 An invented record, for demonstration.
