identifier: QY-2-04-05
title: 岸邊倉庫
level: item
date: 1930
type: 照片
coordinates: 23.565, 119.563
digital_objects: views/05.jpg
note: 虛構的示範紀錄。 An invented record, for demonstration.
