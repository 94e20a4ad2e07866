/** A field of the unit itself, or of its ancestor at `level`. The key `scans` stands for its page images. */
export interface FieldReference {
  readonly level?: string;
  readonly key: string;
}
