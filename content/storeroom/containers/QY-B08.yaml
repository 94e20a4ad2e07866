barcode: '39999000008'
location: A-2
collection: QY
number: 8
note: 虛構的示範紀錄。 An invented record, for demonstration.
