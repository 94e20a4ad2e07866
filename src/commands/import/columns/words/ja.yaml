# Japanese. en.yaml says what the keys mean.
identifier:
  請求番号, 請求記号, 資料番号, 史料番号, 文書番号, 整理番号, 目録番号, 識別子, レファレンスコード, 資料コード,
  配架番号, 簿冊番号, 件名番号, 架番号, 函架番号, 整理番號
maybe identifier: 管理番号, 登録番号, 通番
title: 表題, タイトル, 資料名, 史料名, 文書名, 簿冊名, 簿冊標題, 作品名, 外題
maybe title: キャプション, 内容
date: 年月日, 日付, 作成年月日, 年紀
maybe date: 西暦, 和暦, 年次, 時代, 刊年
level: 階層, 記述レベル
parent: 親, 上位
order: 並び順
extent: 員数, 点数, 丁数, 枚数, ページ数
physical_details: 形態, 形状, 料紙
dimensions: 寸法, 法量, 大きさ, サイズ
material_details: 縮尺
creators: 作成者, 差出, 差出人, 撮影者, 編著者, 作成部局
other_contributors: 寄与者, 監修者
published_by: 発行者, 発行所
custody: 伝来, 来歴
scope: 概要, 解説, 説明, 内容細目, 解題, 内容記述
access: 閲覧条件
reproduction: 権利, 利用条件, ライセンス, 帰属
language: 言語
note: 注記
type: 種別, 種類, ジャンル
people: 宛先, 宛名, 宛所, 受取人
places: 場所, 地域, 撮影地
subjects: キーワード, テーマ, タグ
digital_objects: リンク, ファイル名
transcription: 翻刻
repository: 所蔵, 所蔵者, 所蔵機関, 所蔵館
map_position.latitude: 緯度
map_position.longitude: 経度
collection: コレクション, 文書群, 資料群
series: シリーズ
number: 番号, 記号, コード
start: 自
end: 終了, 至
other: 別
digital: デジタル
neutral: の, 等, 文書, 写真, 画像, 作成, 撮影, 発行, 刊行, 成立, アイテム, 日本語, 史料, 公文書, 目録, 図書, 図,
  記録, 原資料, 本
administrative: ヨミ, よみ, 読み, カナ, かな, フリガナ, ふりがな, 登録日, 入力, 受入, 移管, 購入, サムネイル, ソート, 書誌, デジタル化
private: メモ, 寄贈, 寄託, 価格, 連絡先, 住所, 生年月日, 氏名, 担当, 書庫, 配架場所, 保管場所, 理由, 非公開
