barcode: '39999000011'
location: A-2
collection: QY
number: 11
note: 虛構的示範紀錄。 An invented record, for demonstration.
