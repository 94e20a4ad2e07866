identifier: QY-2-04-11
title: 繞過岬角
level: item
date: 1936
type: 照片
coordinates: 23.655, 119.617
digital_objects: views/11.jpg
note: 虛構的示範紀錄。 An invented record, for demonstration.
