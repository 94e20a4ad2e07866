/** One order for lists that each leave some items out: an item goes in after the one that precedes it in its list. */
export function mergeOrder<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const order: Item[] = [];
  for (const list of lists) {
    let after = -1;
    for (const item of list) {
      if (!order.includes(item)) order.splice(after + 1, 0, item);
      after = order.indexOf(item);
    }
  }
  return order;
}
