import { fraction, lookUp, unsayable, type Codes, type Dialect } from './dialect.js';

export const PERCENT_CODE = /%[-_^#:$<\d]*[a-zA-Z]/;

const SHARED: Codes = {
  Y: 'yyyy',
  y: 'yy',
  m: 'MM',
  b: 'MMM',
  d: 'dd',
  e: 'd',
  j: 'DDD',
  a: 'EEE',
  w: unsayable('u'),
  U: unsayable('w'),
  H: 'HH',
  k: 'H',
  I: 'hh',
  l: 'h',
  p: 'a',
  S: 'ss',
  f: fraction(6),
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
};

const STRFTIME: Codes = {
  ...SHARED,
  B: 'MMMM',
  h: 'MMM',
  A: 'EEEE',
  u: 'u',
  G: 'YYYY',
  g: 'YY',
  V: 'ww',
  W: unsayable('w'),
  q: "'{quarter}'",
  M: 'mm',
  P: 'a',
  L: 'SSS',
  N: fraction(9),
  z: 'Z',
  Z: 'z',
  F: 'yyyy-MM-dd',
  D: 'MM/dd/yy',
  R: 'HH:mm',
  c: { dateStyle: 'medium', timeStyle: 'medium' },
  x: { dateStyle: 'short' },
  X: { timeStyle: 'medium' },
  C: unsayable(),
  s: unsayable(),
  n: ' ',
  t: ' ',
};

const MYSQL: Codes = {
  ...SHARED,
  M: 'MMMM',
  c: 'M',
  D: "d'{ordinal}'",
  W: 'EEEE',
  x: 'YYYY',
  v: 'ww',
  X: unsayable('Y'),
  V: unsayable('w'),
  u: unsayable('w'),
  h: 'hh',
  i: 'mm',
  s: 'ss',
};

export const strftime: Dialect = {
  name: 'strftime',
  mark: PERCENT_CODE,
  // Java's own `String.format` writes the same codes as `%tY` or `%1$tY`.
  syntax: /(%[-_^#:$<\d]*(?:[EOt](?=[a-zA-Z]))?[a-zA-Z])|%(%)/y,
  isoWeekCodes: /[GgV]$/,
  meaningOf(code) {
    const letter = code.slice(-1);
    const flags = code.slice(1, -1);
    if (letter === 'z' && flags === ':') return 'XXX';
    if (/^%[1-9][Nf]$/.test(code)) return fraction(Number(flags));
    const meaning = lookUp(STRFTIME, letter);
    if (typeof meaning !== 'string') return meaning;
    if (/[-_#]/.test(flags) && /^(MM|dd|DDD|ww|HH|hh|mm|ss)$/.test(meaning)) return meaning.charAt(0);
    if (flags === '0' && /^[dHh]$/.test(meaning)) return meaning.repeat(2);
    return flags === 'O' && meaning.startsWith('MMM') ? meaning.replaceAll('M', 'L') : meaning;
  },
};

/** For a code that neither dialect has. */
export const anyStrftime: Dialect = {
  ...strftime,
  meaningOf: (code) => strftime.meaningOf(code, '', '') ?? unsayable(),
};

export const mySql: Dialect = {
  name: 'MySQL',
  mark: PERCENT_CODE,
  syntax: /(%[a-zA-Z])|%(%)/y,
  isoWeekCodes: /[xv]/,
  meaningOf: (code) => lookUp(MYSQL, code.charAt(1)),
};
