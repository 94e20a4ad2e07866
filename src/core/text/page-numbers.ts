/** The pages to link to from `page`: its neighbours, both ends, and tens and hundreds away, so that any is a few steps off. */
export function pageNumbers(page: number, pages: number): number[] {
  const steps = [0, 1, 2, 10, 100, 1000].flatMap((step) => [page - step, page + step]);
  return [...new Set([1, pages, ...steps])].filter((number) => number >= 1 && number <= pages).sort((a, b) => a - b);
}
