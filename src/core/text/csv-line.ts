// Excel runs a cell that starts like a formula, drops leading zeros, rounds numbers of many digits, and takes `3/4`
// for a date. An apostrophe in front keeps each of them as text.
const UNSAFE =
  /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r]|(?:0\d[\d.]*|\d{12,}|\d+\.\d*0|[\d.]+e[+-]?\d+|\d{1,4}([-/:])\d\d?(?:\1\d{1,4})?)$)/i;

export function csvLine(cells: readonly string[]): string {
  return `${cells.map((cell) => (cell === '' ? '' : `"${UNSAFE.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`)).join(',')}\r\n`;
}

/** Takes that apostrophe off again. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && UNSAFE.test(cell) ? cell.slice(1) : cell;
}
