identifier: QY-1-02-04
title: 歷次會議決議彙編
level: item
date: [1946~1950, '1958']
type: 會議紀錄
subjects: 會議
scope: 分兩次編成，其間各年的決議未收入。
note: 虛構的示範紀錄。 An invented record, for demonstration.
