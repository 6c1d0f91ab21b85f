import { expect } from '@open-wc/testing';
import { DateFormat, DateFormatSymbols, SimpleDateFormat } from '../../src/format/index.js';

function formatterOf(pattern: string, locale: string, zone = 'UTC'): SimpleDateFormat {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone(zone);
  return format;
}

describe('a formatter', () => {
  it("takes Java's spelling of a locale", () => {
    expect(formatterOf('GGGG y', 'ja_JP_JP_#u-ca-japanese').format('2027-05-04')).to.equal('令和 9');
    expect(formatterOf('y', 'th_TH_TH').format('2027-05-04')).to.equal('๒๕๗๐');
    expect(new DateFormatSymbols('sr_RS_#Latn').getMonths()[0]).to.equal('januar');
    expect(DateFormat.getDateTimeInstance(DateFormat.LONG, DateFormat.SHORT, 'de_DE').toPattern()).to.equal(
      'd. MMMM y, HH:mm',
    );
  });

  it('takes text and the values of libraries, and reads wall time in its own zone', () => {
    const format = formatterOf('d HH:mm', 'en', 'Asia/Tokyo');
    const times = ['2027-05-04T02:00+02:00[Europe/Paris]', '2027-05-04T02:00', { toJSDate: () => new Date(0) }];
    expect(times.map((time) => format.format(time))).to.deep.equal(['4 09:00', '4 02:00', '1 09:00']);
    format.set2DigitYearStart('2000-01-01');
    expect(format.get2DigitYearStart().toISOString()).to.equal('1999-12-31T15:00:00.000Z');
  });

  it('counts the years before Meiji in the common era, as Java does', () => {
    const TEXTS = { ja: '西暦 1850', zh: '公元 1850', en: 'CE 1850', de: 'CE 1850' };
    for (const [language, text] of Object.entries(TEXTS)) {
      const format = formatterOf('GGGG y', `${language}-u-ca-japanese`);
      expect(format.format('1850-01-01')).to.equal(text);
      expect(format.parse(text).toISOString()).to.equal('1850-01-01T00:00:00.000Z');
    }
  });

  it('knows a summer time of one week, to the millisecond', () => {
    const format = formatterOf('zzzz', 'en-US', 'America/Recife');
    const [start, end] = [Date.parse('2000-10-08T03:00Z'), Date.parse('2000-10-15T02:00Z')];
    expect([start - 1, start, Date.parse('2000-10-11'), end - 1, end].map((time) => format.format(time))).to.deep.equal(
      ['Standard', 'Summer', 'Summer', 'Summer', 'Standard'].map((season) => `Brasilia ${season} Time`),
    );
  });
});
