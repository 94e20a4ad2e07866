interface Store<Key, Result> {
  get(key: Key): Result | undefined;
  set(key: Key, result: Result): unknown;
}

/** Memoizes a function by its key. */
export function remembered<Key, Result extends NonNullable<unknown>>(
  work: (key: Key) => Result,
  known: Store<Key, Result> = new Map(),
): (key: Key) => Result {
  return (key) => {
    let result = known.get(key);
    if (result === undefined) {
      result = work(key);
      known.set(key, result);
    }
    return result;
  };
}

/** Memoizes a function of an object, for as long as the object lives. */
export function rememberedWeakly<Key extends object, Result extends NonNullable<unknown>>(
  work: (key: Key) => Result,
): (key: Key) => Result {
  return remembered(work, new WeakMap<Key, Result>());
}

/** Memoizes a function for its last `most` keys or so. */
export function rememberedBriefly<Key, Result extends NonNullable<unknown>>(
  most: number,
  work: (key: Key) => Result,
): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return remembered((key) => {
    if (known.size >= most) known.clear();
    return work(key);
  }, known);
}
