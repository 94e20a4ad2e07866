barcode: '39999000002'
location: A-1
collection: QY
number: 2
note: 虛構的示範紀錄。 An invented record, for demonstration.
