purpose: reader
reader: R-1042
records: QY-3-05
out: 2026-03-02
due: 2026-03-02
returned: 2026-03-02
note: 虛構的示範紀錄。 An invented record, for demonstration.
