identifier: QY-2-03-03
title: 浚渫作業照片
level: item
date: 不詳
type: 照片
subjects: 浚渫
note: 虛構的示範紀錄。 An invented record, for demonstration.
