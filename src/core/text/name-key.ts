// Spellings that the specifications themselves mix in field names.
const RESPELLINGS: Readonly<Record<string, string>> = { 瞄: '描', 紀: '記', 連: '聯', 爲: '為', 台: '臺', 註: '注' };

const IS_KEY = /^[a-z\d]*$/;

/** What is left of a key or a column header once spacing and case are set aside: `拍攝時間（起）` is `拍攝時間起`. */
export function nameKey(name: string): string {
  if (IS_KEY.test(name)) return name;
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/[瞄紀連爲台註]/g, (character) => RESPELLINGS[character] ?? character);
}
