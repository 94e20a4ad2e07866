barcode: '39999000001'
location: A-1
collection: QY
number: 1
note: 虛構的示範紀錄。 An invented record, for demonstration.
