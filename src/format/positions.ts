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

/** A text that does not begin with a date in the formatter's pattern. */
export class ParseError extends Error {
  override readonly name = 'ParseError';
  /** The index in the text at which reading failed. */
  readonly errorOffset: number;

  /** @internal */
  constructor(text: string, pattern: string, errorOffset: number) {
    super(
      `Unparseable date "${text.length > 100 ? `${text.slice(0, 100)}…` : text}" at ${errorOffset}, for "${pattern}"`,
    );
    this.errorOffset = errorOffset;
  }
}
