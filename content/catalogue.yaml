format: 1
title: { zh: 檔案目錄範例, en: Sample Catalogue }
institution: { zh: Fondsite 示範, en: A Fondsite demonstration }
description:
  zh: 三個典藏機構後設資料規格書中的著錄範例，以及一個虛構的示範全宗。
  en: The worked examples from three archives' metadata specifications, and one invented collection.
language: zh-Hant
repository:
  # A stand-in. Your own address gives each record a link that opens it for editing.
  url: https://git.example.org/archive/catalogue
  folder: content
images:
  watermark: { text: Fondsite 示範, position: corner }
  rights: 為示範而繪製的虛構影像。 Invented, and drawn for this demonstration.
  # The specifications' examples give scan numbers, but the scans are those archives' own.
  offline: [national-government, chiang-kai-shek, chiang-ching-kuo, executive-office, grand-secretariat]
theme:
  logo: logo.svg
  masthead: dark
home:
  - search
  - collections
  - exhibits
  - pictures
