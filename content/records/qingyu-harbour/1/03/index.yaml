identifier: QY-1-03
title: 職員履歷
level: file
audience: staff
scope: 示範不公開的案卷：這一筆及其下層只出現在館員版。
note: 虛構的示範紀錄。 An invented record, for demonstration.
