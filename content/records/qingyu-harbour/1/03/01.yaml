identifier: QY-1-03-01
title: 職員名冊
level: item
date: 1950
note: 虛構的示範紀錄。 An invented record, for demonstration.
