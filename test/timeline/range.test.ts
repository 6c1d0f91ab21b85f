import { expect } from '@open-wc/testing';
import { at, tier } from '../support/formats.js';
import { labelAt, trackFor } from './tracks.js';

const range = (unit, interval = 1, more = {}) => tier(unit, interval, "'{range}'", more);
const MONDAYS = { firstDayOfWeek: 1 };
const plain = (text) => text.replace(/\s/g, ' ');
const intl = (locale, options, from, to) =>
  plain(new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }).formatRange(from, to));

describe('{range}', () => {
  it('is what Intl writes, wherever that adds no year or date', () => {
    const clock = { hour: 'numeric', minute: '2-digit' };
    const cases = [
      [range('weeks'), '2026-11-18', { month: 'short', day: 'numeric' }, 1],
      [range('weeks'), '2026-09-30', { month: 'short', day: 'numeric' }, 1],
      [range('months', 3), '2026-11-18', { year: 'numeric', month: 'short' }, 1],
      [range('months', 36), '2026-11-18', { year: 'numeric', month: 'short' }, 1],
      [range('years', 10), '2026-11-18', { year: 'numeric' }, 1],
      [range('seconds', 15), '2026-11-18T08:00:20Z', { ...clock, second: '2-digit' }, 0],
      [range('hours', 2), '2026-11-18T08:00Z', clock, 0],
      [range('hours', 8), '2026-11-18T08:00Z', clock, 0],
    ] as const;
    const locales = 'en-US en-GB de fr es pt ja zh ar-EG ru pl hu fi tr fa-u-ca-persian en-u-ca-hebrew'.split(' ');
    for (const locale of locales) {
      for (const [one, time, options, short] of cases) {
        const { start, end, label } = trackFor(one, { locale, ...MONDAYS }).intervalAt(at(time))!;
        // The next test has the case in which Intl is wrong.
        if (locale.startsWith('fa') && one.interval === 3) continue;
        expect(plain(label), `${locale} ${one.unit}`).to.equal(intl(locale, options, start, end - short));
      }
    }
  });

  it('names both ends in Persian, where Intl may name only the first', () => {
    const month = new Intl.DateTimeFormat('fa-u-ca-persian', { month: 'short', timeZone: 'UTC' });
    const { start, end, label } = trackFor(range('months', 3), { locale: 'fa-u-ca-persian' }).intervalAt(
      at('2027-01-22'),
    )!;
    expect(label)
      .to.contain(month.format(start))
      .and.to.contain(month.format(end - 1));
  });

  it('gives weeks no year and shifts no date', () => {
    expect(labelAt(range('weeks'), '2026-12-23', MONDAYS)).to.equal('Dec 21 – 27');
    expect(labelAt(range('weeks'), '2026-12-30', { locale: 'de' })).to.equal('28. Dez. – 3. Jan.');
    const night = range('hours', 8, { from: '06:00' });
    expect(labelAt(night, '2026-12-31T23:00Z')).to.equal('10:00 PM – 6:00 AM');
    expect(labelAt(night, '2026-12-31T23:00Z', { hourCycle: 'h23' })).to.equal('22:00 – 06:00');
  });

  it('is one date for an interval that has one', () => {
    expect(['days', 'months', 'years'].map((unit) => labelAt(range(unit), '2026-12-23'))).to.eql([
      'Dec 23',
      'Dec 2026',
      '2026',
    ]);
  });

  it('is as exact as the interval’s ends', () => {
    expect(labelAt(range('fiscal-years'), '2026-12-23', { fiscalYearStart: 10 })).to.equal('Oct 2026 – Sep 2027');
    expect(labelAt(range('months', 1, { from: '2026-01-26' }), '2026-12-30')).to.equal('Dec 26 – Jan 25');
    expect(labelAt(range('years', 1, { from: '2020-04-06' }), '2026-12-30')).to.equal('Apr 6, 2026 – Apr 5, 2027');
  });

  it('keeps to the Julian calendar, and names both eras', () => {
    expect(labelAt(range('weeks'), '1582-10-15', MONDAYS)).to.equal('Oct 1 – 17');
    expect(labelAt(range('years', 10), '2015-06-01', { locale: 'ja-u-ca-japanese' })).to.equal('平成22年 – 令和1年');
  });

  it('leaves the fields after it at the interval’s start', () => {
    expect(labelAt(tier('weeks', 1, "'{range}' (y)"), '2026-12-30', MONDAYS)).to.equal('Dec 28 – Jan 3 (2026)');
  });
});
