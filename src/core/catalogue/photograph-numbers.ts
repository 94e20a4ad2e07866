// `1572` is one print, `1601~1605` is five, and `356c1` is the first copy of 356.

export interface PhotographNumbers {
  readonly first: number;
  readonly last: number;
  readonly copy?: number;
}

/** Undefined if it is none of the three forms. A range may run backwards. */
export function readPhotographNumbers(written: string): PhotographNumbers | undefined {
  const [, first, last, copy] = /^(\d+)(?:\s*[~〜]\s*(\d+)|c(\d+))?$/i.exec(written.normalize('NFKC')) ?? [];
  if (first === undefined) return undefined;
  return { first: Number(first), last: Number(last ?? first), ...(copy ? { copy: Number(copy) } : {}) };
}
