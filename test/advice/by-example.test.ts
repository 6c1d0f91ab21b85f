import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { conventionsOf } from '../../src/format/conventions.js';
import { compilePrinter } from '../../src/format/print/printer.js';
import { availableLocales } from '../../src/locale/available.js';
import { withAsciiDigits } from '../../src/locale/numbers.js';
import { zoneOf } from '../../src/time/zone.js';
import { patternsByExample, sampleTime } from '../../src/advice/by-example.js';

const SAMPLE = Date.parse('2026-12-31T15:45:09+01:00');
const inBerlin = (tag: string) => conventionsOf(tag, zoneOf('Europe/Berlin'));
const tokens = Object.entries({ quarter: '4', half: '2', fiscalYear: '2027', weekdayLetter: 'T', n: '?' }).map(
  ([name, text]) => ({ name, text }),
);

describe('sampleTime', () => {
  it('is the same wall time in every zone and calendar', () => {
    expect(sampleTime(inBerlin('fa-u-ca-persian'))).to.equal(SAMPLE);
    expect(sampleTime(conventionsOf('en', zoneOf('Asia/Kolkata')))).to.equal(Date.parse('2026-12-31T15:45:09+05:30'));
  });
});

describe('patternsByExample', () => {
  // A locale, what is typed, and the first patterns.
  for (const [tag, text, ...best] of [
    ['en-GB', 'Thu 31 Dec 2026', 'EEE d MMM yyyy', 'EEE dd MMM yyyy'],
    ['en-US', 'THURSDAY, december 31', 'EEEE, MMMM d'],
    ['en-US', "Dec. '26", "MMM. ''yy"],
    ['en-US', '12/31/26', 'M/d/yy', 'MM/dd/yy'],
    ['en-US', '2026-12-31', 'yyyy-MM-dd'],
    ['en-US', '20261231', 'yyyyMMdd'],
    ['en-US', '2026-12-31T15:45:09.000+01:00', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"],
    ['en-US', '3:45 PM', 'h:mm a'],
    ['en-US', '3 p.m.', 'h a'],
    ['en-US', '03:45pm', 'hh:mma'],
    ['en-US', '15:45:09', 'HH:mm:ss', 'H:mm:ss'],
    ['en-US', 'Week 1, 2027', "'Week' w, YYYY"],
    ['en-US', 'Decade 2026 of 2030', "'Decade' yyyy 'of' 2030"],
    ['en-GB', 'Week 53', "'Week' w", "'Week' ww"],
    ['en-GB', '2026-W53', "YYYY-'W'ww"],
    ['en-GB', '31 Dec 2026, week 53', "d MMM yyyy, 'week' w"],
    ['en-GB', 'Day 365', "'Day' D"],
    ['de', 'KW 53', "'KW' w"],
    ['de', '31.12.26', 'dd.MM.yy', 'd.M.yy'],
    ['de', 'Do., 31. Dez. 2026', 'EEE, d. MMM yyyy'],
    ['de', 'Do 31. Dezember', 'EEE d. MMMM'],
    ['fr', 'jeu. 31 déc. 2026', 'EEE d MMM yyyy'],
    ['fr', 'Jeudi 31 dec', 'EEEE d MMM'],
    ['es', '31 de diciembre de 2026', "d 'de' MMMM 'de' yyyy"],
    ['es', '3:45 pm', 'h:mm a'],
    ['tr', '31 ARALIK', 'd MMMM'],
    ['ru', '31 декабря 2026 г.', 'd MMMM yyyy г.'],
    ['ru', 'декабрь', 'LLLL'],
    ['ru', 'Декабрь 2026', 'LLLL yyyy'],
    ['ja', '2026年12月31日(木)', 'yyyy年M月d日(EEE)'],
    ['ja', '１２月３１日木曜日', 'M月d日EEEE'],
    ['zh', '12月31日周四下午3:45', 'M月d日EEEah:mm'],
    ['ar-EG', '٣١ ديسمبر ٢٠٢٦ م', 'd MMMM yyyy G'],
    ['ar-EG', '3:45 م', 'h:mm a'],
    ['ar-u-nu-latn', '٣١/١٢/٢٠٢٦', 'd/M/yyyy'],
    ['th-TH', '31 ธ.ค. 2569', 'd MMM yyyy'],
    ['ja-u-ca-japanese', '令和8年12月', 'Gyyyy年M月'],
    ['fa-u-ca-persian', '۱۰ دی ۱۴۰۵', 'd MMMM yyyy'],
    ['fa-u-ca-persian', '1405-10-10', 'yyyy-MM-dd'],
  ]) {
    it(`reads ${text} in ${tag}`, () => {
      expect(patternsByExample(text!, inBerlin(tag!)).slice(0, best.length)).to.deep.equal(best);
    });
  }

  it('pads all of a date or none of it', () => {
    expect(patternsByExample('31.12.26', inBerlin('en-US'))).to.deep.equal(['d.M.yy', 'dd.MM.yy']);
    expect(patternsByExample('20261231', inBerlin('en-US'))).to.deep.equal(['yyyyMMdd']);
  });

  it('uses the tokens that it is given', () => {
    const best = (text: string) => patternsByExample(text, inBerlin('en-US'), tokens)[0];
    expect(['Q4 2026', 'H2', 'FY2027', 'T 31', 'T4', '31T15', '31?'].map(best)).to.deep.equal([
      "'Q{quarter}' yyyy",
      "'H{half}'",
      "'FY{fiscalYear}'",
      "'{weekdayLetter}' d",
      "'T{quarter}'",
      "d'T'H",
      'd?',
    ]);
    expect(patternsByExample('Q4 2026', inBerlin('en-US'))).to.deep.equal(["'Q'4 yyyy"]);
  });

  it('offers a token that looks like a field, unless the text is a date', () => {
    const count = [{ name: 'n', text: '12' }];
    expect(patternsByExample('Sprint 12', inBerlin('en'), count)).to.include("'Sprint {n}'");
    expect(patternsByExample('12/31', inBerlin('en'), count)).to.deep.equal(['M/d', 'MM/dd']);
  });

  it('finds nothing in text with no part of the date', () => {
    for (const text of ['', ' ', '...', 'hello', 'Decade', '1999', '312', 'Week 53', '?']) {
      expect(patternsByExample(text, inBerlin('en-US'), tokens), text).to.deep.equal([]);
    }
  });

  it('takes long text, and offers no pattern over the limit', () => {
    expect(patternsByExample('31 '.repeat(333), inBerlin('en'))[0]).to.equal('d '.repeat(333));
    expect(patternsByExample('31 x '.repeat(200), inBerlin('en'))).to.deep.equal([]);
  });

  it('recovers the long date of every locale well enough to print another day', () => {
    const other = Date.parse('2031-10-14T12:00Z');
    const wrong = availableLocales().filter((tag) => {
      const conventions = inBerlin(tag);
      const print = compilePrinter('EEEE, d MMMM yyyy', conventions);
      const patterns = patternsByExample(print(SAMPLE), conventions);
      return !patterns.some((pattern) => compilePrinter(pattern, conventions)(other) === print(other));
    });
    expect(wrong).to.deep.equal([]);
  });

  it('gives only valid patterns that print the text, up to case, digits and dots', () => {
    const plain = (text: string) => withAsciiDigits(text).toLowerCase().replaceAll('.', '');
    const fields = 'yyyy yy M MMM MMMM LLLL d EEE EEEE H h mm ss w'.split(' ');
    const bits = fc.array(fc.constantFrom(...fields, ...fields, ...' ,,.-/:', ..."'7٣x年😀{"), { maxLength: 8 });
    const tags = fc.constantFrom('en-US', 'de', 'fr', 'ru', 'ja', 'ar-EG', 'th-TH', 'he-u-ca-hebrew');
    let answered = 0;
    const property = fc.property(tags, bits, fc.boolean(), (tag, parts, isUpper) => {
      const conventions = inBerlin(tag);
      const print = (pattern: string) => compilePrinter(pattern, conventions)(SAMPLE);
      const text = parts.map((part) => (fields.includes(part) ? print(part) : part)).join('');
      const patterns = patternsByExample(isUpper ? text.toUpperCase() : text, conventions);
      expect(new Set(patterns).size).to.equal(patterns.length).and.to.be.at.most(4);
      for (const pattern of patterns) expect(plain(print(pattern)), pattern).to.equal(plain(text));
      if (patterns.length) answered++;
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(answered).to.be.above(500);
  });
});
