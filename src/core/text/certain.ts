/** For a value that the code has made sure of. An empty stand-in would hide the fault, and might be written out. */
export function certain<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Error(`Expected ${what}.`);
  return value;
}
