/** A count with its thousands marked, the same in every language and on every machine. */
export const figure = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
