// Lists of whole numbers as bytes. Small numbers take one byte, and runs of them compress to almost nothing.

export function encodeColumns(columns: readonly (readonly number[] | Uint32Array)[]): Uint8Array {
  const bytes = new Uint8Array(columns.reduce((size, column) => size + 5 * (column.length + 1), 0));
  let at = 0;
  const put = (number: number): void => {
    for (; number > 127; number >>>= 7) bytes[at++] = (number & 127) | 128;
    bytes[at++] = number;
  };
  for (const column of columns) {
    put(column.length);
    for (let place = 0; place < column.length; place++) put(column[place] ?? 0);
  }
  return bytes.subarray(0, at);
}

export function decodeColumns(bytes: Uint8Array): Uint32Array[] {
  let at = 0;
  const take = (): number => {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[at++] ?? 0;
      number |= (byte & 127) << shift;
      if (byte < 128) return number >>> 0;
    }
  };
  const columns: Uint32Array[] = [];
  while (at < bytes.length) {
    const column = new Uint32Array(take());
    for (let index = 0; index < column.length; index++) column[index] = take();
    columns.push(column);
  }
  return columns;
}

/** The steps from each number to the next. A step back wraps around, and `runningTotals` undoes that too. */
export function steps(numbers: readonly number[] | Uint32Array): Uint32Array {
  const differences = new Uint32Array(numbers);
  for (let at = differences.length - 1; at > 0; at--)
    differences[at] = (differences[at] ?? 0) - (differences[at - 1] ?? 0);
  return differences;
}

export function runningTotals(differences: Uint32Array): Uint32Array {
  const totals = new Uint32Array(differences.length);
  for (let index = 0, total = 0; index < totals.length; index++) {
    total = (total + (differences[index] ?? 0)) >>> 0;
    totals[index] = total;
  }
  return totals;
}

/** For numbers that go down as often as up: the steps 0, -1, 1, -2 become 0, 1, 2, 3. */
export const signedSteps = (numbers: readonly number[]): Uint32Array =>
  steps(numbers).map((step) => (step << 1) ^ (step >> 31));

export const signedTotals = (differences: Uint32Array): Int32Array =>
  new Int32Array(runningTotals(differences.map((step) => (step >>> 1) ^ -(step & 1))).buffer);

/**
 * The units that have each value of a facet. Where there are few values and no unit has two, a column of each unit's
 * value is smaller than a list for each. The first column says which it is.
 */
export function encodeMembers(members: readonly Uint32Array[], units: number): Uint32Array[] {
  const lists = [new Uint32Array(), ...members.map(steps)];
  const total = members.reduce((sum, { length }) => sum + length, 0);
  if (members.length > 127 || total < units / 4) return lists;
  const values = new Uint32Array(units);
  members.forEach((list, value) => {
    for (const unit of list) values[unit] = value + 1;
  });
  const filled = values.reduce((sum, value) => sum + Math.sign(value), 0);
  return filled === total ? [Uint32Array.of(members.length), values] : lists;
}

export function decodeMembers([kind, ...columns]: readonly Uint32Array[]): Uint32Array[] {
  if (kind?.[0] === undefined) return columns.map(runningTotals);
  const members = Array.from({ length: kind[0] }, (): number[] => []);
  columns[0]?.forEach((value, unit) => value > 0 && members[value - 1]?.push(unit));
  return members.map((list) => Uint32Array.from(list));
}

/** In a list that is in order. */
export function firstAtLeast(numbers: ArrayLike<number>, least: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] ?? 0) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Texts that mostly begin like the one before, as identifiers do: each is the length shared, then the rest. */
export function encodeLines(lines: readonly string[]): string {
  return lines
    .map((line, index) => {
      const before = lines[index - 1] ?? '';
      let shared = 0;
      while (shared < Math.min(line.length, 90) && line[shared] === before[shared] && line.charCodeAt(shared) < 0xd800)
        shared++;
      return `${String.fromCharCode(32 + shared)}${line.slice(shared)}\n`;
    })
    .join('');
}

export function decodeLines(text: string): string[] {
  let before = '';
  return text
    .split('\n')
    .slice(0, -1)
    .map((line) => {
      before = before.slice(0, line.charCodeAt(0) - 32) + line.slice(1);
      return before;
    });
}
