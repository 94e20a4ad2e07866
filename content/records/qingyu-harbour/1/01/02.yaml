identifier: QY-1-01-02
title: 港務所事務分掌規程
level: item
date: 192104
type: 文件
subjects: 組織
note: 虛構的示範紀錄。 An invented record, for demonstration.
