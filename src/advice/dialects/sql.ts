import { fraction, lookUp, unsayable, type Codes, type Dialect } from './dialect.js';

const CODES: Codes = {
  YYYY: 'yyyy',
  YY: 'yy',
  RRRR: 'yyyy',
  RR: 'yy',
  IYYY: 'YYYY',
  IY: 'YY',
  YEAR: unsayable('y'),
  CC: unsayable(),
  AD: 'G',
  BC: 'G',
  Q: "'{quarter}'",
  MONTH: 'MMMM',
  MON: 'MMM',
  MM: 'MM',
  RM: unsayable('M'),
  IW: 'ww',
  // These count sevens of days from the 1st, on whatever weekday it falls.
  WW: unsayable('w'),
  W: 'F',
  DDD: 'DDD',
  DD: 'dd',
  DAY: 'EEEE',
  DY: 'EEE',
  ID: 'u',
  D: unsayable('u'),
  J: unsayable(),
  HH24: 'HH',
  HH12: 'hh',
  HH: 'hh',
  MI: 'mm',
  SSSSS: unsayable(),
  SSSS: unsayable(),
  SS: 'ss',
  MS: 'SSS',
  US: fraction(6),
  FF: fraction(6),
  AM: 'a',
  PM: 'a',
  'A.M.': 'a',
  'P.M.': 'a',
  'TZH:TZM': 'XXX',
  TZHTZM: 'Z',
  TZH: 'X',
  TZD: 'z',
  TZR: unsayable('z'),
  TZ: 'z',
  OF: 'XXX',
  TH: "'{ordinal}'",
  SP: unsayable(),
  FM: '',
  FX: '',
  TM: '',
};

const NAMES = Object.keys(CODES).sort((a, b) => b.length - a.length);

/**
 * `FM` drops padding: in PostgreSQL from the next code, and in Oracle up to the next `FM`. A lone one before a name, or
 * in lower case, is taken for Oracle's.
 */
function isUnpadded(before: string, after: string): boolean {
  if (/FM$/i.test(before)) return true;
  const isOracle = !/FM/i.test(after) && before.match(/FM/gi)?.length === 1 && /fm|FM(MON|Mon|DAY|Day)/.test(before);
  return isOracle && !/:$/.test(before);
}

/** The `TO_CHAR` of Oracle, PostgreSQL and their like. */
export const sql: Dialect = {
  name: 'SQL',
  mark: /^(?!.*'.*').*(HH(12|24)|MI|MON|DD|YY|RR|IW|\bDY\b|^DAY$)/is,
  syntax: new RegExp(`(?!THH)(FF[1-9]|${NAMES.join('|').replaceAll('.', '\\.')}|[a-z])|"([^"]*)"`, 'iy'),
  isoWeekCodes: /^I[YW]/i,
  meaningOf(code, before, after) {
    if (/^FF\d/i.test(code)) return fraction(Number(code.charAt(2)));
    // Far likelier than SQL's weekday number or week of the month are Java's own letters.
    if (code === 'd' || (/^w$/i.test(code) && !/MON|MM/.test(before + after))) return undefined;
    // To SQL it is the month, but no one means that.
    if (/^mm$/i.test(code) && /HH\d*:$/i.test(before)) return 'mm';
    const meaning = lookUp(CODES, code.toUpperCase());
    const isNumber = typeof meaning === 'string' && /^(MM|dd|DDD|ww|HH|hh|mm|ss)$/.test(meaning);
    return isNumber && isUnpadded(before, after) ? meaning.charAt(0) : meaning;
  },
};
