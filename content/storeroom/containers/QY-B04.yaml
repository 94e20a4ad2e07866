barcode: '39999000004'
location: A-1
collection: QY
number: 4
note: 虛構的示範紀錄。 An invented record, for demonstration.
