barcode: '39999000010'
location: A-2
collection: QY
number: 10
note: 虛構的示範紀錄。 An invented record, for demonstration.
