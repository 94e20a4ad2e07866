barcode: '39999000005'
location: A-1
collection: QY
number: 5
note: 虛構的示範紀錄。 An invented record, for demonstration.
