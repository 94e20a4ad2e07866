name: 青嶼港務所檔案（虛構）
date: 2024-03-18
source: 青嶼鄉公所（虛構）
method: transfer
terms: 涉及個人資料的案卷不公開。
extent: 12 盒
processing: complete
records: QY
note: 虛構的示範紀錄。 An invented record, for demonstration.
