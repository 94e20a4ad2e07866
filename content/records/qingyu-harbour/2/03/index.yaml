identifier: QY-2-03
title: 航道浚渫
level: file
extent: 3 件
box: 5
note: 虛構的示範紀錄。 An invented record, for demonstration.
