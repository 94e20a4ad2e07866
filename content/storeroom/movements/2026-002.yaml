purpose: conservation
destination: 修復室
containers: QY-B09
out: 2026-05-11
due: 2026-08-31
note: 虛構的示範紀錄。 An invented record, for demonstration.
