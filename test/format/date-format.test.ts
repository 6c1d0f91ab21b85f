import { expect } from '@open-wc/testing';
import {
  DateFormat,
  FieldPosition,
  ParseError,
  ParsePosition,
  PatternError,
  SimpleDateFormat,
} from '../../src/format/index.js';

// A Wednesday.
const TIME = Date.UTC(2001, 6, 4, 12, 8, 56, 235);

function inUtc(pattern: string, locale = 'en-US') {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone('UTC');
  return format;
}

describe('DateFormat', () => {
  it('names the field of each part', () => {
    expect(inUtc("Y 'at' h X").formatToParts(new Date(TIME))).to.deep.equal([
      { type: 'year', value: '2001', field: DateFormat.YEAR_FIELD },
      { type: 'literal', value: ' at ' },
      { type: 'hour', value: '12', field: DateFormat.HOUR1_FIELD },
      { type: 'literal', value: ' ' },
      { type: 'timeZoneName', value: 'Z', field: DateFormat.TIMEZONE_FIELD },
    ]);
  });

  it('resets a field position whose field is absent', () => {
    const at = new FieldPosition(DateFormat.MONTH_FIELD);
    inUtc('d MMMM M').format(TIME, at);
    expect([at.beginIndex, at.endIndex]).to.deep.equal([2, 6]);
    inUtc('d').format(TIME, at);
    expect([at.beginIndex, at.endIndex]).to.deep.equal([0, 0]);
  });

  it('prints a year that outgrows its letters', () => {
    expect(inUtc('yyyy-MM-dd').format(Date.UTC(12_345, 0, 2))).to.equal('12345-01-02');
  });

  it('obeys each part of a calendar, and keeps the rest', () => {
    const format = inUtc('y w H');
    format.setCalendar({ type: 'buddhist', timeZone: 'GMT+2', firstDayOfWeek: 3, minimalDaysInFirstWeek: 7 });
    // Weeks from Wednesday 3 January: 182 days have passed.
    expect(format.format(TIME)).to.equal('2544 27 14');
    format.setCalendar({ lenient: false });
    expect(format.isLenient()).to.equal(false);
    expect(format.getCalendar()).to.deep.equal({
      type: 'buddhist',
      timeZone: 'GMT+02:00',
      lenient: false,
      firstDayOfWeek: 3,
      minimalDaysInFirstWeek: 7,
    });
  });

  it("takes a number format's digits", () => {
    const format = inUtc('yyyy-MM');
    const thai = new Intl.NumberFormat('th-u-nu-thai');
    format.setNumberFormat(thai);
    expect(format.getNumberFormat()).to.equal(thai);
    expect(format.format(TIME)).to.equal('๒๐๐๑-๐๗');
    expect(format.parse('๒๐๐๑-๐๗').getTime()).to.equal(Date.UTC(2001, 6));
  });

  it('reads a two-digit year into the hundred years from their start, to the day', () => {
    const format = inUtc('yy-MM-dd');
    expect(format.get2DigitYearStart().getFullYear()).to.equal(new Date().getFullYear() - 80);
    format.set2DigitYearStart(Date.UTC(1950, 5, 1));
    const years = ['50-05-31', '50-06-01', '49-12-31', '050-01-05'].map((text) => format.parse(text).getUTCFullYear());
    expect(years).to.deep.equal([2050, 1950, 2049, 50]);
  });

  it('keeps its zone when it reads the name of another', () => {
    const format = inUtc('y z');
    expect(format.parse('2020 JST').getTime()).to.equal(Date.UTC(2019, 11, 31, 15));
    expect(format.getTimeZone()).to.equal('UTC');
  });

  it('equals its clone until either changes', () => {
    const changes = [
      (format) => format.applyPattern('M'),
      (format) => format.setTimeZone('Asia/Tokyo'),
      (format) => format.setLenient(false),
      (format) => format.setCalendar({ firstDayOfWeek: 2 }),
      (format) => format.setNumberFormat(new Intl.NumberFormat('en-u-nu-arab')),
      (format) => format.set2DigitYearStart(0),
    ];
    for (const change of changes) {
      const format = inUtc('y');
      const clone = format.clone();
      expect(clone).to.be.instanceOf(SimpleDateFormat);
      expect([clone.equals(format), clone.hashCode()]).to.deep.equal([true, format.hashCode()]);
      change(clone);
      expect([clone.equals(format), format.equals(inUtc('y'))], String(change)).to.deep.equal([false, true]);
    }
  });

  it('works behind a proxy', () => {
    expect(new Proxy(inUtc('y'), {}).format(TIME)).to.equal('2001');
  });

  it('reads a long text to its end', () => {
    const at = new ParsePosition(0);
    expect(
      inUtc('y')
        .parseObject(`${' '.repeat(1e6)}${'0'.repeat(1e6)}2001`, at)
        ?.getUTCFullYear(),
    ).to.equal(2001);
    expect(at.index).to.equal(2e6 + 4);
  });

  it('has style patterns that parse their own text in every available locale', () => {
    const locales = DateFormat.getAvailableLocales();
    expect(locales).to.include.members(['en', 'en-US', 'en-GB', 'de-DE', 'pt-BR', 'zh-TW']);
    locales
      .filter((tag) => tag.includes('-'))
      .forEach((tag, index) => {
        const format = DateFormat.getDateTimeInstance(index % 4, DateFormat.MEDIUM, tag);
        format.set2DigitYearStart(0);
        expect(format.parse(format.format(TIME)).getTime(), `${tag}: ${format.toPattern()}`).to.equal(TIME - 235);
      });
  });

  for (const calendar of ['persian', 'hebrew', 'islamic-umalqura']) {
    it(`prints and parses the styles of the ${calendar} calendar as Intl prints them`, () => {
      const locale = `en-US-u-ca-${calendar}`;
      // In Adar I, in Adar II, and in the Adar of a common year.
      for (const time of [Date.UTC(2024, 2, 10), Date.UTC(2024, 2, 11), Date.UTC(2025, 2, 10)]) {
        const format = DateFormat.getDateInstance(DateFormat.FULL, locale);
        format.setCalendar({ timeZone: 'UTC', lenient: false });
        const text = new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeZone: 'UTC' }).format(time);
        expect(format.format(time)).to.equal(text);
        expect(format.parse(text).getTime()).to.equal(time);
      }
    });
  }

  it('numbers a Hebrew month by its place in the year', () => {
    // The last days of Elul in a leap year and in a common one.
    const months = [Date.UTC(2024, 9, 2), Date.UTC(2025, 8, 22)].map((time) =>
      inUtc('y M d', 'en-u-ca-hebrew').format(time),
    );
    expect(months).to.deep.equal(['5784 13 29', '5785 12 29']);
  });

  it('takes patterns from the region that rg names, and its zone from tz', () => {
    expect(DateFormat.getDateInstance(DateFormat.SHORT, 'en-US-u-rg-gbzzzz').toPattern()).to.equal('dd/MM/y');
    expect(new SimpleDateFormat('H', 'en-US-u-tz-usnyc').format(TIME)).to.equal('8');
  });

  describe('given bad input', () => {
    const cases: [() => unknown, ErrorConstructor, string][] = [
      [() => inUtc('yyyy-qq'), PatternError, '"q"'],
      [() => inUtc('y'.repeat(1001)), PatternError, '1,000'],
      [() => inUtc(null), TypeError, 'null'],
      [() => inUtc('y', 'en US'), RangeError, 'en US'],
      [() => DateFormat.getDateInstance(4), RangeError, 'style: 4'],
      [() => DateFormat.getDateTimeInstance(0, 1.5), RangeError, 'style: 1.5'],
      [() => inUtc('y').setTimeZone('Mars/Olympus'), RangeError, 'Mars/Olympus'],
      [() => inUtc('y').setTimeZone(undefined), RangeError, 'undefined'],
      [() => inUtc('y').setCalendar({ type: 'mayan' }), RangeError, 'mayan'],
      [() => inUtc('y').setCalendar({ firstDayOfWeek: 0 }), RangeError, 'firstDayOfWeek: 0'],
      [() => inUtc('y').setNumberFormat('arab'), TypeError, 'arab'],
      [() => inUtc('y').format(new Date(NaN)), RangeError, 'Invalid Date'],
      [() => inUtc('y').format('2001'), RangeError, '2001'],
      [() => inUtc('y').parse(2001), TypeError, '2001'],
      [() => inUtc('y').parse('2001', new ParsePosition(-1)), RangeError, '-1'],
      [() => inUtc('y-M').parse('2001/7'), ParseError, '"2001/7" at 4'],
      [() => inUtc('y').parse('2000000000'), ParseError, '2000000000'],
    ];
    for (const [act, type, cause] of cases) {
      it(`throws a ${type.name} that names ${cause}`, () => {
        expect(act).to.throw(type, cause);
      });
    }

    it('stays as it was', () => {
      const format = inUtc('y');
      expect(() => format.applyPattern("y'"))
        .to.throw(PatternError)
        .with.property('errorOffset', 1);
      expect([format.toPattern(), format.format(TIME)]).to.deep.equal(['y', '2001']);
    });
  });
});
