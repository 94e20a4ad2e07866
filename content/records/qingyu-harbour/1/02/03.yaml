identifier: QY-1-02-03
title: 颱風善後臨時會議紀錄
level: item
date: 19520900
type: 會議紀錄
subjects: [會議, 颱風]
places: 南碼頭
note: 虛構的示範紀錄。 An invented record, for demonstration.
