/** Asks `format` where one field stands in its text. */
export class FieldPosition {
  /** One of `DateFormat`'s field constants. */
  readonly field: number;
  /** Where the field's first occurrence begins; 0 if it has none. */
  beginIndex = 0;
  /** The index after the field's first occurrence; 0 if it has none. */
  endIndex = 0;

  constructor(field: number) {
    this.field = field;
  }
}

/** Tells `parse` where to begin, and learns where it ended. */
export class ParsePosition {
  /** Moves past the date when one is read. */
  index: number;
  /** Where reading failed; -1 until a failure. */
  errorIndex = -1;

  constructor(index = 0) {
    this.index = index;
  }
}
