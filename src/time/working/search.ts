/** Finds the last of some sorted numbers that is at most `value`, or else the first. */
export function searcherOf(numbers: readonly number[]): (value: number) => number {
  const sorted = new Float64Array([...numbers, Infinity]);
  // An axis asks from left to right, so the last answer is mostly the next one too.
  let low = 0;
  return (value) => {
    if ((sorted[low] as number) <= value && value < (sorted[low + 1] as number)) return low;
    low = 0;
    let high = sorted.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((sorted[middle] as number) <= value) low = middle;
      else high = middle;
    }
    return low;
  };
}

/** Finds the last of some items whose key is at most `value`, or else the first. They are in the order of their keys. */
export function finderOf<Item>(items: readonly Item[], keyOf: (item: Item) => number): (value: number) => Item {
  const indexOf = searcherOf(items.map(keyOf));
  return (value) => items[indexOf(value)] as Item;
}
