import { expect } from '@open-wc/testing';
import { startOfMonth } from '../../src/time/calendar.js';
import { calendarOf } from '../../src/time/calendars.js';
import { DAY } from '../../src/time/instant.js';

const dayOf = (date: string) => Date.parse(date) / DAY;

describe('the Gregorian calendar', () => {
  const calendar = calendarOf('gregory');

  it('agrees with Date from 15 October 1582', () => {
    for (let day = dayOf('1582-10-15'); day < dayOf('9999-12-31'); day += 211) {
      const date = new Date(day * DAY);
      const expected = { year: date.getUTCFullYear(), month: date.getUTCMonth(), dayOfMonth: date.getUTCDate() };
      expect(calendar.dateOf(day)).to.deep.equal(expected);
      expect(calendar.dayOf(expected.year, expected.month, expected.dayOfMonth)).to.equal(day);
    }
  });

  it('is Julian before', () => {
    expect(calendar.dateOf(dayOf('1582-10-14'))).to.deep.equal({ year: 1582, month: 9, dayOfMonth: 4 });
    expect(calendar.dayOf(1500, 2, 1) - calendar.dayOf(1500, 1, 1)).to.equal(29);
  });
});

for (const type of ['persian', 'hebrew', 'islamic-umalqura'] as const) {
  describe(`the ${type} calendar`, () => {
    const calendar = calendarOf(type);

    it('begins every month from 1900 to 2100 where Intl does, and counts them', () => {
      const intl = new Intl.DateTimeFormat('en', { calendar: type, timeZone: 'UTC', dateStyle: 'long' });
      const first = calendar.dateOf(dayOf('1900-01-01'));
      let months = calendar.monthsBefore(first.year) + first.month;
      let day = startOfMonth(calendar, months);
      while (day < dayOf('2100-01-01')) {
        const parts = Object.fromEntries(intl.formatToParts(day * DAY).map(({ type, value }) => [type, value]));
        const { year, month, dayOfMonth } = calendar.dateOf(day);
        expect([year, dayOfMonth]).to.deep.equal([+parts.year, +parts.day]);
        expect([dayOfMonth, calendar.monthsBefore(year) + month]).to.deep.equal([1, months]);
        const next = startOfMonth(calendar, ++months);
        expect(next - day).to.be.within(29, 31);
        day = next;
      }
    });

    it('finds its way there and back in every year from 1 to 9999', () => {
      const astray = [];
      for (let day = dayOf('0001-01-01'); day < dayOf('9999-12-31'); day += 353) {
        const { year, month, dayOfMonth } = calendar.dateOf(day);
        const isSound = month >= 0 && month <= 12 && dayOfMonth >= 1 && dayOfMonth <= 31;
        if (!isSound || startOfMonth(calendar, calendar.monthsBefore(year) + month) + dayOfMonth - 1 !== day)
          astray.push(day);
      }
      expect(astray).to.deep.equal([]);
    });
  });
}
