import { asInJava, fraction, lookUp, unsayable, type Codes, type Dialect } from './dialect.js';

const JAVA_TIME: Codes = {
  ...asInJava('M MM MMM MMMM H HH h hh m mm s ss'),
  T: "'T'",
  ...asInJava('G GG GGG GGGG y yy yyy yyyy Y YY YYYY L LL LLL LLLL d dd D DD DDD E EE EEE EEEE F w ww W a k kk K KK'),
  ...asInJava('z zz zzz zzzz Z ZZ ZZZ X XX XXX'),
  u: 'y',
  uu: 'yy',
  uuuu: 'yyyy',
  Q: "'{quarter}'",
  QQ: "'0{quarter}'",
  QQQ: "'Q{quarter}'",
  QQQQ: unsayable(),
  MMMMM: "'{monthLetter}'",
  LLLLL: "'{monthLetter}'",
  EEEEE: "'{weekdayLetter}'",
  e: unsayable('u'),
  ee: unsayable('u'),
  eee: 'EEE',
  eeee: 'EEEE',
  eeeee: "'{weekdayLetter}'",
  ccc: 'EEE',
  cccc: 'EEEE',
  ccccc: "'{weekdayLetter}'",
  B: unsayable('a'),
  BBBB: unsayable('a'),
  x: 'X',
  xx: 'Z',
  xxx: 'XXX',
  xxxx: 'Z',
  xxxxx: 'XXX',
  XXXX: 'XX',
  XXXXX: 'XXX',
  ZZZZZ: 'XXX',
  ZZZZ: unsayable('z'),
  O: unsayable('z'),
  OOOO: unsayable('z'),
  VV: unsayable(),
  v: unsayable('z'),
  vvvv: unsayable('z'),
};

// An optional section always prints, since a time has every field.
export const javaTime: Dialect = {
  name: 'java.time',
  // Its quotes come in pairs, and no one begins with an optional section.
  mark: /^(?!\[)(?=..)([^']*'[^']*')*[^']*$/,
  syntax: /(([a-zA-Z])\2*)|'(')|'([^']*'(?='))|'([^']*)'|[[\]]()/y,
  allowsWords: true,
  meaningOf(code, before) {
    if (/^n+$/.test(code)) return /s[.,]$/.test(before) ? fraction(9) : undefined;
    return /^S+$/.test(code) ? fraction(code.length) : lookUp(JAVA_TIME, code.replaceAll('q', 'Q'));
  },
};

const DATE_FNS: Codes = {
  do: "d'{ordinal}'",
  wo: "w'{ordinal}'",
  I: 'w',
  II: 'ww',
  RRRR: 'YYYY',
  iii: 'EEE',
  iiii: 'EEEE',
  EEEEEE: "'{weekdayShort}'",
  aa: 'a',
  aaa: 'a',
  P: { dateStyle: 'short' },
  PP: { dateStyle: 'medium' },
  PPP: { dateStyle: 'long' },
  PPPP: { dateStyle: 'full' },
  p: { timeStyle: 'short' },
  pp: { timeStyle: 'medium' },
};

export const dateFns: Dialect = {
  ...javaTime,
  name: 'date-fns',
  syntax: /([dw]o|([a-zA-Z])\2*)|'(')|'([^']*'(?='))|'([^']*)'/y,
  isoWeekCodes: /^[IR]/,
  meaningOf: (code, before, after) => lookUp(DATE_FNS, code) ?? javaTime.meaningOf(code, before, after),
};
