import { memoize } from '../time/memoize.js';

const formatOf = memoize(8, (tag: string) => new Intl.NumberFormat(tag, { maximumSignificantDigits: 15 }));

export function printDecimal(value: number, tag: string): string {
  return formatOf(tag).format(value);
}

/** Unicode keeps each script's digits in a run from 0 to 9. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let place = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - place - 1))) place++;
  return String(place % 10);
}

export function withAsciiDigits(text: string): string {
  return text.replace(/\p{Nd}/gu, asciiDigit);
}

/** Reads a number as a person types it, or gives NaN. The locale settles only what `1,000` and `1.000` mean. */
export function readDecimal(typed: string, tag: string): number {
  // A separator of the locale's own, such as Adlam's, can mean nothing else.
  const ownGroup = /[^\p{Nd}.,،]/u.exec(printDecimal(1_000_000, tag))?.[0] ?? ' ';
  const text = withAsciiDigits(typed.replaceAll(ownGroup, '').normalize('NFKC'))
    .replace(/[\s\p{Cf}'’٬]/gu, '')
    .replace('−', '-')
    .replace('،', ',');
  const group = /[,،]/.test(printDecimal(1.5, tag)) ? '.' : ',';
  const grouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${group}]\\d{2,3})*[${group}]\\d{3}([^\\de${group}]\\d*)?$`);
  const plain = (grouped.test(text) ? text.replaceAll(group, '') : text).replace(/[,٫。]/, '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}
