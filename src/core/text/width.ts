const LONGEST_UNBROKEN = 26;

/** In columns, of which a Chinese character takes two. */
export const widthOf = (text: string): number => text.replace(/[^\p{ASCII}\p{sc=Latin}–]/gu, '__').length;

/** Whether a table cell is too wide to keep on one line. */
export const needsWrapping = (text: string): boolean => widthOf(text) > LONGEST_UNBROKEN;
