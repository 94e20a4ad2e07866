const LONGEST_UNBROKEN = 26;

/** Whether a table cell is too wide to keep on one line. A Chinese character is two columns wide. */
export function needsWrapping(text: string): boolean {
  return text.replace(/[^\p{ASCII}–]/gu, '__').length > LONGEST_UNBROKEN;
}
