/** Printers set this mark for a character that they lack. */
export const STAND_IN = '〓';
