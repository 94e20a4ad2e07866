// Excel runs a cell that starts like a formula, drops leading zeros, and rounds numbers of many digits.
// An apostrophe in front keeps each of them as text.
const UNSAFE = /^\s*[=+\-@＝＋－＠]|^[\t\r']|^0\d+$|^\d{12,}$/;

export function csvLine(cells: readonly string[]): string {
  return `${cells.map((cell) => `"${UNSAFE.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`).join(',')}\r\n`;
}
