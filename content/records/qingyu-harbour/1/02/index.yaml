identifier: QY-1-02
title: 港務會議紀錄
level: file
extent: 4 件
box: 2
note: 虛構的示範紀錄。 An invented record, for demonstration.
