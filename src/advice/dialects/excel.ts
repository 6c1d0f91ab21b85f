import { fraction, lookUp, unsayable, type Codes, type Dialect } from './dialect.js';

const CODES: Codes = {
  yyyy: 'yyyy',
  yyy: 'yyyy',
  yy: 'yy',
  y: 'y',
  m: 'M',
  mm: 'MM',
  mmm: 'MMM',
  mmmm: 'MMMM',
  mmmmm: "'{monthLetter}'",
  d: 'd',
  dd: 'dd',
  ddd: 'EEE',
  dddd: 'EEEE',
  s: 's',
  ss: 'ss',
  'am/pm': 'a',
  'a/p': unsayable('a'),
  // Access and Visual Basic have these too.
  nn: 'mm',
};

const withoutText = (part: string): string => part.replace(/"[^"]*"|\\./g, '');

/** Excel's letters follow its language: `TT.MM.JJJJ`, `jj/mm/aaaa`. */
function inEnglish(code: string, pattern: string): string {
  if (/\bt+\b.*\bjj+\b|\bjjjj\b/i.test(pattern))
    return code.replace(/^[tj]+$/, (run) => run.replaceAll('t', 'd').replaceAll('j', 'y'));
  if (!/m\W(aa|aaaa)\b/i.test(pattern) || /h.*m\Waa/i.test(pattern)) return code;
  return code.replace(/^[jga]+$/, (run) => run.replace(/[jg]/g, 'd').replaceAll('a', 'y'));
}

/** Its letters have no case, so an hour or a minute is told by what stands around it. */
export const excel: Dialect = {
  name: 'Excel',
  mark: /^(?!.*('.*'|HH24|HH12))/is,
  syntax:
    /(AM\/PM|A\/P|\[(?:h+|m+|s+)\]|(?<=s\]?[.,])0+|(?!(?<=d)Th)([a-z])\2*)|"([^"]*)"|\\(.)|\[(?:\$[^\]]*|red|blue|black|green)\]()|(?:;@|_[ ()-])()/iy,
  meaningOf(written, before, after) {
    const code = inEnglish(written.toLowerCase(), before + written + after);
    // Elapsed time, which goes past 24 hours.
    if (code.startsWith('[')) return unsayable(code.charAt(1).replace('h', 'H'));
    if (code.startsWith('0')) return fraction(code.length);
    if (/^hh?$/.test(code)) return /AM?\/P/i.test(before + after) ? code : code.toUpperCase();
    const isBesideClock = /h[^a-z]*$/i.test(withoutText(before)) || /^[^a-z]*s/i.test(withoutText(after));
    return /^mm?$/.test(code) && isBesideClock ? code : lookUp(CODES, code);
  },
};
