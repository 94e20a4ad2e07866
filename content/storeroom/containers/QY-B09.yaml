barcode: '39999000009'
location: A-2
collection: QY
number: 9
note: 虛構的示範紀錄。 An invented record, for demonstration.
