const ZERO = 48;
// Java's fields are 32-bit.
const GREATEST_NUMBER = 2 ** 31 - 1;

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

export const isSpace = (character = ''): boolean => /\p{Zs}/u.test(character);

// Through upper case, so that the two Greek sigmas and the Turkish i's each fall together.
const folded = (character = ''): string | undefined =>
  isSpace(character) ? ' ' : character.toUpperCase().toLowerCase()[0];

/** A place in a text that is being read. A method that finds nothing leaves the place as it was. */
export class Scanner {
  readonly text: string;
  index: number;
  private readonly digits: readonly string[];

  constructor(text: string, index: number, digits: readonly string[] = []) {
    this.digits = digits;
    this.text = text;
    this.index = index;
  }

  take(character: string): boolean {
    if (this.text[this.index] !== character) return false;
    this.index++;
    return true;
  }

  skipBlanks(): void {
    while (this.take(' ') || this.take('\t'));
  }

  /** A digit of any script, or one of the locale's; else -1. */
  digit(): number {
    const code = this.text.codePointAt(this.index) ?? 0;
    let value = code - ZERO;
    if (code > 127) {
      // Unicode keeps each script's digits together, from zero up.
      let zero = code + 1;
      while (isDigit(zero - 1)) zero--;
      value = zero > code ? this.digits.indexOf(String.fromCodePoint(code)) : (code - zero) % 10;
    }
    if (value < 0 || value > 9) return -1;
    this.index += code > 0xffff ? 2 : 1;
    return value;
  }

  /** A whole number of at most `length` characters, or NaN. */
  number(length: number): number {
    const start = this.index;
    const isNegative = this.take('-');
    let value = NaN;
    for (let taken = +isNegative; taken < length; taken++) {
      const digit = this.digit();
      if (digit < 0) break;
      value = (value || 0) * 10 + digit;
    }
    if (value <= GREATEST_NUMBER) return isNegative ? 0 - value : value;
    this.index = start;
    return NaN;
  }

  /** Takes the longest of `names` that stands here in any letter case, and gives its index; else -1. */
  name(names: readonly string[]): number {
    const { text, index } = this;
    let found = -1;
    let longest = 0;
    names.forEach((name, candidate) => {
      if (name.length <= longest) return;
      let at = 0;
      while (at < name.length && isSameLetter(name.charCodeAt(at), text.charCodeAt(index + at))) at++;
      if (at === name.length) [found, longest] = [candidate, at];
    });
    this.index += longest;
    return found;
  }
}

const LOWER_CASE_BIT = 32;

function isSameLetter(one: number, other: number): boolean {
  if (one === other) return true;
  // Two ASCII characters can be one letter only if they differ in just this bit.
  if ((one | other) < 128 && (one ^ other) !== LOWER_CASE_BIT) return false;
  return folded(String.fromCharCode(one)) === folded(String.fromCharCode(other));
}
