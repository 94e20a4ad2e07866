identifier: QY-2-02
title: 颱風災害修復
level: file
extent: 4 件
box: 4
note: 虛構的示範紀錄。 An invented record, for demonstration.
