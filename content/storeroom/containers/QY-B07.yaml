barcode: '39999000007'
location: A-2
collection: QY
number: 7
note: 虛構的示範紀錄。 An invented record, for demonstration.
