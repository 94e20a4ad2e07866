// The messages that a cataloguer meets in a form, in Traditional Chinese. One that is not listed stays in English.
import { explainInChinese } from '../dates/faults-in-chinese.ts';

const DEEDS: Readonly<Record<string, string>> = {
  'open the catalogue': '開啟目錄',
  'add records': '新增紀錄',
  'change records': '修改紀錄',
  'delete or move records': '刪除或移動紀錄',
  'change authority records': '修改權威紀錄',
  'change vocabularies': '修改代碼表',
  'change settings, schemes, pages or workflows': '修改設定、著錄格式、頁面或工作流程',
  'change the staff file': '修改人員名單',
  'change or delete what someone else catalogued': '修改或刪除別人著錄的資料',
};

/** In the English, `…` stands for any text, and in the Chinese `$1` for the first such. */
const WORDINGS: readonly (readonly [string, string | ((...texts: string[]) => string)])[] = [
  ['Did you mean "…"? …', (near, rest) => `是否為「${near}」？${inChinese(rest)}`],
  ['The choices are: …. …', (choices, rest) => `可用的值：${choices}。${inChinese(rest)}`],
  ['"…" cannot be read as a date, so the record is closed for good.', '無法將「$1」讀成日期，因此這筆紀錄永不公開。'],
  ['"…" cannot be read as a date, so the images are closed for good.', '無法將「$1」讀成日期，因此影像永不公開。'],
  [
    'Write the day of opening, like 2030-01-01, or the last year of closure, like 2045.',
    '請填開放當天的日期（如 2030-01-01），或不開放的最後一年（如 2045）。',
  ],
  ['"…" stands inside "…". The record is withheld all the same.', '「$1」寫在「$2」的內容裡，這筆紀錄仍視為不公開。'],
  ['"…" stands inside "…". The images are withheld all the same.', '「$1」寫在「$2」的內容裡，影像仍視為不公開。'],
  [
    'Move it to the start of a line of its own. If it is no restriction, reword it.',
    '請改填在對應的欄位；若不是限制，請換個寫法。',
  ],
  [
    'The file is empty, and may have lost a restriction, so it and all beneath it are withheld.',
    '這個檔案是空的，原有的限制可能已遺失，因此它與其下的紀錄都不公開。',
  ],
  ['Restore its text, or write "audience: public" in it.', '請還原內容，或將公開對象設為「公開」。'],
  [
    'This is not the record of the folder …, but its restriction is taken to hold for all in it.',
    '這不是資料夾 $1 的紀錄，但它的限制視為適用於該資料夾內的所有紀錄。',
  ],
  ['Make it …. If it is another unit, give it another name.', '請將它改名為 $1；若是另一個單元，請另取檔名。'],
  [
    'A folder whose name starts with _ has no record. Rename the folder, and make this its index.yaml.',
    '名稱以 _ 開頭的資料夾沒有紀錄。請將資料夾改名，並以此檔作為它的 index.yaml。',
  ],
  ['The field is required, and has no value.', '此欄必填。'],
  ['The field is expected, and has no value.', '此欄建議填寫。'],
  ['Add a line "…".', ''],
  ['The field is expected, and neither the record nor an authority gives it.', '此欄建議填寫，權威紀錄中也沒有資料。'],
  ['Add "…", or give it in the name\'s authority record.', '請填寫，或補在該人名的權威紀錄中。'],
  ['The field takes one value, and has ….', '此欄只能有一個值，目前有 $1 個。'],
  ['Keep one. If the brackets are part of the text, put the whole value in quotes.', '請只留一個。'],
  ['"…" is not in the code list, so the record is kept from the public.', '「$1」不在代碼表中，因此這筆紀錄不會公開。'],
  ['"…" is not in the code list, so the images are kept from the public.', '「$1」不在代碼表中，因此影像不會公開。'],
  ['"…" is not in the code list under "…".', '代碼表的「$2」之下沒有「$1」。'],
  ['"…" is not in the code list.', '「$1」不在代碼表中。'],
  ['Use a term of the list, or add it to vocabularies/….yaml.', '請改用表中的詞，或把它加入代碼表 $1。'],
  ['The code list has "…" for this name.', '代碼表中此名稱的代碼是「$1」。'],
  ['Correct the code or the name.', '請更正代碼或名稱。'],
  ['The classification table has no … here.', '分類表在這一層沒有 $1。'],
  ['Use a number of the table, or add it to vocabularies/….yaml.', '請改用表中的號碼，或把它加入代碼表 $1。'],
  ['The classification table calls this "…". "…" is shown instead.', '分類表中的名稱是「$1」，目前會顯示為「$2」。'],
  ['Remove the line, or correct the number.', '請清空此欄，或更正號碼。'],
  ['"…" is not a number of … digit….', '「$1」不是 $2 位數的號碼。'],
  ['Change it to a number like "…".', '請寫成像「$1」的號碼。'],
  ['Change it to "…".', '請改為「$1」。'],
  ['"…" is not a number of this level.', '「$1」不是這一層的號碼。'],
  ['"…" is not a whole number.', '「$1」不是整數。'],
  ['Write digits only.', '請只填數字。'],
  ['"…" is not a photograph number.', '「$1」不是照片編號。'],
  ['The range "…" runs backwards.', '「$1」的起迄顛倒了。'],
  [
    'Write a number (1572), a range (1601~1605) or a copy (356c1).',
    '請填單號（1572）、連號（1601~1605）或複本號（356c1）。',
  ],
  ['"…" does not have the form that this field needs.', '「$1」不符合此欄的格式。'],
  ['Write it like ….', '格式如 $1。'],
  ['It must match ….', '格式須符合 $1。'],
  ['The scheme fixes this at "…", but it says "…".', '此欄固定為「$1」，紀錄中卻是「$2」。'],
  ['Remove the line, and it is filled in.', '請改回固定值。'],
  ['A name mark is not closed, or not opened.', '人名標記不成對。'],
  ['Mark a name as {#name#}.', '請寫成 {#人名#}。'],
  [
    'The value takes … bytes, and the scheme allows … (a Chinese character is two). It is kept whole.',
    '長度為 $1，規格上限是 $2（一個中文字算 2）。內容仍會完整保存。',
  ],
  ['Shorten it, or raise "size" in your own scheme.', '可以縮短，或請管理者放寬上限。'],
  ['The value has a control character, which is shown as a space.', '內容含有控制字元，會顯示為空格。'],
  ['Delete it.', '請刪除它。'],
  ['The date "…" cannot be: ….', (date, why) => `沒有「${date}」這個日期：${explainInChinese(why)}。`],
  ['This date cannot be: ….', (why) => `沒有這個日期：${explainInChinese(why)}。`],
  [
    'Correct it. If the document itself says so, ….',
    '請更正。若原件確實如此，請在西曆欄寫下原文，後接「 = 」與西曆日期或「?」。',
  ],
  ['Correct it. A month or day that is not known is written 00.', '請更正。不詳的月或日寫作 00。'],
  [
    'The two sides of the date disagree: …. The Western one is used.',
    (why) => `中西曆不一致：${explainInChinese(why)}。目前以西曆為準。`,
  ],
  ['Correct one. If the Western date is left out, it is worked out.', '請更正其一；西曆留空即會自動換算。'],
  ['The date "…" cannot be read. ….', '無法解讀日期「$1」。它會照原文顯示，但不計入時間範圍。'],
  ['Write it as yyyymmdd, ….', '請寫成 yyyymmdd，不詳的部分補 0。'],
  ["If it is a spreadsheet's number for …, write that, ….", '若這是試算表中的 $1，請直接寫出日期。'],
  ['The last page comes before the first, ….', '最後頁次早於首頁次 $1。'],
  ['That is more than … pages.', '超過 $1 頁。'],
  ['Correct the number.', '請更正號碼。'],
  ['"…" is also the identifier of ….', '「$1」已是 $2 的識別號。'],
  ['Give one of them another.', '請改用別的。'],
  ['"…" would share the address "…" with "…" in ….', '「$1」與 $4 的「$3」會有相同的網址。'],
  ['Add a line "address: …" to the newer of the two.', '請改用別的識別號，或在 YAML 中加上「address: $1」。'],
  ['"…" is also used in …, and must be unique.', '「$1」已用於 $2，而此欄不可重複。'],
  ['Correct one of them.', '請更正其一。'],
  ['This may be a duplicate of …, which says the same.', '可能與 $1 重複：兩者內容相同。'],
  ['Delete one, or add what tells them apart.', '請刪除其一，或補上可資區別的內容。'],
  ['This may be a duplicate of …, which also has the … "…".', '可能與 $1 重複：它也有「$3」。'],
  ['Merge the two, or give each its dates.', '請合併兩者，或分別填上年代。'],
  ['Merge the two, or correct the link.', '請合併兩者，或更正連結。'],
  [
    '"…" could be …, and the record\'s date does not settle which.',
    (name, ids) => `「${name}」可能是 ${ids.replaceAll(' or ', ' 或 ')}，無法由日期判斷。`,
  ],
  ['Name the one that is meant, ….', '請在「權威紀錄」欄填上所指者的代碼。'],
  ['There is no authority "…".', '沒有「$1」這筆權威紀錄。'],
  ['Name a file under authorities/, without .yaml.', '請填權威紀錄的代碼。'],
  ['"…" names no database, and is shown as text.', '「$1」不是已知資料庫的連結，會顯示為文字。'],
  ['Write "database:id" or a web address, ….', '請寫成「資料庫:編號」或網址。'],
  ['"…" is not an audience, so this is kept from the public.', '「$1」不是公開對象，因此這筆紀錄不會公開。'],
  ['Write "public" or "staff".', '請選「公開」或「館內」。'],
  ['The scans folder lacks … of … scan…: ….', '影像資料夾缺少 $2 頁中的 $1 頁：$4。'],
  ['Add the files, or correct the record…', '請補上影像檔，或更正紀錄。'],
  ['No record claims this scan, so it is not published.', '沒有紀錄使用這個影像檔，因此不會公開。'],
  ['Name it in a record, or correct its name.', '請在紀錄中著錄它，或更正檔名。'],
  ['The level … has no such field.', '$1沒有這個欄位。'],
  ['This is not a part of the field.', '此欄沒有這個子欄位。'],
  [
    'Correct the key, or move it under "staff_only" to keep it unpublished.',
    '請在 YAML 中更正欄位名稱，或把它移到 staff_only 之下。',
  ],
  ["The file's place makes this …, but it says ….", '依紀錄的位置應為 $1，紀錄中卻是 $2。'],
  ['Remove the line, or move the file.', '請在 YAML 中刪除該行，或移動這筆紀錄。'],
  ['The file is not UTF-8, and was read as ….', '此檔案不是 UTF-8，目前以 $1 解讀。'],
  [
    'If its text looks right, nothing is wrong. …',
    '文字若顯示正常即可儲存；若是亂碼，請勿儲存，先將檔案另存為 UTF-8。',
  ],
  ['The key is already on line ….', '第 $1 行已有這個欄位。'],
  ['Keep one. To give several values, make a list under one key.', '請只留一個；多個值請寫成清單。'],
  ['This is not valid YAML: ….', '這不是正確的 YAML：$1。'],
  ['Write one "key: value" a line, ….', '請每行寫一個「欄位: 值」，對齊縮排，並讓引號與括號成對。'],
  ['The file still has the marks of a merge conflict.', '檔案中還留著合併衝突的標記。'],
  ['Keep the right version and delete the marked lines.', '請保留正確的版本，刪除標記的那幾行。'],
  ['The line is indented with a tab.', '這一行用了 Tab 縮排。'],
  ['Indent with spaces.', '請改用空格。'],
  ['The key ends in a full-width colon (：).', '欄位名稱後面是全形冒號（：）。'],
  ['Type a half-width colon and a space after the key.', '請改為半形冒號加一個空格。'],
  ['… has the role … (…), which may not change the field "…".', '$1 的角色是「$2」，不能修改 $4 欄位。'],
  [
    '… has the role … (…), which may not ….',
    (login, role, _, deed) => `${login} 的角色是「${role}」，不能${DEEDS[deed] ?? deed}。`,
  ],
  ['Leave this change to someone whose role allows it.', '請交由有權限的同仁處理。'],
  ['The catalogue is in no git repository, ….', '目錄不在 git 儲存庫中，因此編目記錄不會自動填入。'],
  ['Keep it in git to have that filled.', ''],
  ['This is a shallow clone, ….', '這份儲存庫沒有完整的歷史，因此編目記錄不會自動填入。'],
  ['Run "…".', '請執行「$1」。'],
  ['Use ….', '請用 $1。'],
];

const PATTERNS = WORDINGS.map(([english, chinese]) => {
  const source = english.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '(.*?)');
  return [new RegExp(`^${source}$`, 's'), chinese] as const;
});

export function inChinese(sentence: string): string {
  for (const [pattern, chinese] of PATTERNS) {
    const [whole, ...texts] = pattern.exec(sentence) ?? [];
    if (whole !== undefined)
      return typeof chinese === 'string' ? sentence.replace(pattern, chinese) : chinese(...texts);
  }
  return sentence;
}
