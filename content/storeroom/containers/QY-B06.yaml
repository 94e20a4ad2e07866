barcode: '39999000006'
location: A-1
collection: QY
number: 6
note: 虛構的示範紀錄。 An invented record, for demonstration.
