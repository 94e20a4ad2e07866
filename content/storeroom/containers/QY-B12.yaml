barcode: '39999000012'
location: A-2
collection: QY
number: 12
note: 虛構的示範紀錄。 An invented record, for demonstration.
