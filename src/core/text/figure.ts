const FORMAT = new Intl.NumberFormat('en');

/** A count with its thousands marked, the same in every language and on every machine. */
export const figure = (count: number): string => FORMAT.format(count);
