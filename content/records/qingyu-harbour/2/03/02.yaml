identifier: QY-2-03-02
title: 租用挖泥船合約
level: item
date: 19580120
type: 文件
subjects: [浚渫, 經費]
places: 高雄
note: 虛構的示範紀錄。 An invented record, for demonstration.
