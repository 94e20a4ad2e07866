name: 甲櫃第二層
room: 第一庫房（虛構）
note: 虛構的示範紀錄。 An invented record, for demonstration.
