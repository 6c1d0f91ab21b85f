import { asInJava, fraction, lookUp, unsayable, type Codes, type Dialect } from './dialect.js';

const DOT_NET: Codes = {
  ...asInJava('M MM MMM MMMM H HH h hh m mm s ss'),
  T: "'T'",
  ...asInJava('yyyy yyy yy y d dd'),
  ddd: 'EEE',
  dddd: 'EEEE',
  tt: 'a',
  t: unsayable('a'),
  g: 'G',
  gg: 'G',
  K: 'XXX',
  zzz: 'XXX',
  zz: 'X',
  z: unsayable('X'),
};

/** One letter by itself names a whole format. */
const STANDARD: Codes = {
  o: "yyyy-MM-dd'T'HH:mm:ss.SSS0000XXX",
  g: { dateStyle: 'short', timeStyle: 'short' },
  f: { dateStyle: 'full', timeStyle: 'short' },
  t: { timeStyle: 'short' },
  T: { timeStyle: 'medium' },
};

export const dotNet: Dialect = {
  name: '.NET',
  mark: /./,
  syntax: /(([a-zA-Z])\2*)|'([^']*)'|"([^"]*)"|\\(.)|^\{0:()|(?<=^\{0:.*)\}$()/y,
  allowsWords: true,
  meaningOf(code, before, after) {
    if (code.length === 1 && !before && !after) return lookUp(STANDARD, code.replace('O', 'o'));
    // To .NET it is text, but after anything that Java has too it is likelier Java's offset.
    if (code === 'Z' && before.endsWith('f')) return "'Z'";
    // `F` drops a fraction's last zeros.
    if (/^F+$/.test(code)) return unsayable('SSS');
    return /^f+$/.test(code) ? fraction(code.length) : lookUp(DOT_NET, code);
  },
};
