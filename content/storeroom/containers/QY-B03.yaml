barcode: '39999000003'
location: A-1
collection: QY
number: 3
note: 虛構的示範紀錄。 An invented record, for demonstration.
