/** What one finding aid has that no field of its own holds: counted for the summary. */
export class Leftovers {
  /** By the field that keeps them, then by element or attribute. */
  readonly counts = new Map<string, Map<string, number>>();
  /** Attribute values that the top unit keeps for all its components. */
  readonly shared = new Map<string, Set<string>>();

  count(keptIn: string, name: string): void {
    const counts = this.counts.get(keptIn) ?? new Map<string, number>();
    this.counts.set(keptIn, counts.set(name, (counts.get(name) ?? 0) + 1));
  }

  share(name: string, text: string): void {
    this.shared.set(name, (this.shared.get(name) ?? new Set<string>()).add(text));
  }
}
