/** The same for `MS 12/03`, `ms12-3` and its address, `MS-12-03`. */
export const looseCode = (code: string): string =>
  (
    code
      .normalize('NFKC')
      .toLowerCase()
      .match(/\p{L}+|\p{N}+/gu) ?? [code]
  )
    .map((run) => run.replace(/^0+(?=.)/, ''))
    .join(' ');
