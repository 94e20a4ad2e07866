declare module 'edtf' {
  export interface Parsed {
    readonly type?: string;
    /** The numbers of a date or season; or the ends of an interval, with null for an open one; or a set's members. */
    readonly values: readonly (number | Parsed | readonly Parsed[] | null)[];
    readonly earlier?: boolean;
    readonly later?: boolean;
  }
  export function parse(text: string, constraints: { types: string[]; seasonIntervals: boolean }): Parsed;
  /** Its first and last moments, in milliseconds. */
  export default function edtf(parsed: Parsed): { readonly min: number; readonly max: number };
}
