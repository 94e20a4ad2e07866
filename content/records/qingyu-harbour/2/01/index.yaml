identifier: QY-2-01
title: 南防波堤興建
level: file
extent: 5 件
box: 3
note: 虛構的示範紀錄。 An invented record, for demonstration.
