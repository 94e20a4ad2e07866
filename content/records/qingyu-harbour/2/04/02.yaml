identifier: QY-2-04-02
title: 定期船入港
level: item
date: 1927
type: 照片
coordinates: 23.562, 119.558
digital_objects: views/02.jpg
note: 虛構的示範紀錄。 An invented record, for demonstration.
