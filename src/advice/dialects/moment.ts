import { asInJava, fraction, lookUp, unsayable, type Codes, type Dialect } from './dialect.js';

const MOMENT: Codes = {
  ...asInJava('M MM MMM MMMM H HH h hh m mm s ss'),
  T: "'T'",
  ...asInJava('w ww k kk a z'),
  YYYY: 'yyyy',
  YY: 'yy',
  Y: 'y',
  Q: "'{quarter}'",
  Qo: "'{quarter}{ordinal}'",
  Mo: "M'{ordinal}'",
  D: 'd',
  DD: 'dd',
  Do: "d'{ordinal}'",
  DDD: 'D',
  DDDD: 'DDD',
  DDDo: "D'{ordinal}'",
  d: unsayable('u'),
  dd: "'{weekdayShort}'",
  ddd: 'EEE',
  dddd: 'EEEE',
  E: 'u',
  e: unsayable('u'),
  wo: "w'{ordinal}'",
  W: 'w',
  WW: 'ww',
  Wo: "w'{ordinal}'",
  gggg: 'YYYY',
  gg: 'YY',
  GGGG: 'YYYY',
  GG: 'YY',
  A: 'a',
  Z: 'XXX',
  ZZ: 'Z',
  zz: 'z',
  zzz: 'zzzz',
  LT: { timeStyle: 'short' },
  LTS: { timeStyle: 'medium' },
  L: { year: 'numeric', month: '2-digit', day: '2-digit' },
  LL: { dateStyle: 'long' },
  l: { year: 'numeric', month: 'numeric', day: 'numeric' },
  ll: { dateStyle: 'medium' },
  lll: { dateStyle: 'medium', timeStyle: 'short' },
  llll: { weekday: 'short', year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' },
};

export const moment: Dialect = {
  name: 'Moment / Day.js',
  // It has no quotes. Brackets around codes are Java's text, java.time's optional section, or Excel's elapsed time.
  mark: /^(?!.*('.*'|".*"|\[[hms]+\]:|\[[^\]]*\b(yy|MM|dd|EE|HH|mm|ss|SS|XX))|\[[hms]+\]$)/s,
  syntax: /(LTS?|(?:DDD|[DMQWw])o|([a-zA-Z])\2*)|\[([^\]]*)\]|\\(.)/y,
  allowsWords: true,
  isoWeekCodes: /^[GW]/,
  meaningOf(code, before, after) {
    // The time since 1970 stands alone. Among other codes, these are java.time's offsets.
    if (/^x$/i.test(code)) return before || after ? undefined : unsayable();
    return /^S+$/.test(code) ? fraction(code.length) : lookUp(MOMENT, code);
  },
};
