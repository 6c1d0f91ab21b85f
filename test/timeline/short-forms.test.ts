import { expect } from '@open-wc/testing';
import { tracksOf } from '../../src/timeline/track.js';
import { at, DAY, format, tier } from '../support/formats.js';
import { conventionsFor, labels, trackFor } from './tracks.js';

function formsAt(one, time, settings = {}) {
  const track = trackFor(one, { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4, origin: '2026-11-02', ...settings });
  const interval = track.intervalAt(at(time))!;
  return [...new Set(track.forms().map((form) => form(interval)))];
}

describe('short forms', () => {
  const CASES = [
    ['en-US', 'months', 1, 'MMMM y', ['December 2026', 'Dec 2026']],
    ['en-US', 'days', 1, 'EEEE d', ['Wednesday 30', 'Wed 30', 'We 30']],
    ['en-US', 'weeks', 1, "'Week 'w", ['Week 53', 'W53']],
    ['de', 'weeks', 1, "'Kalenderwoche 'w", ['Kalenderwoche 53', 'KW53', 'W53']],
    ['sv', 'weeks', 1, "'vecka 'w", ['vecka 53', 'V53']],
    ['ja', 'weeks', 1, '第w週', ['第53週', 'W53']],
    ['ar-EG', 'months', 3, "'الربع {quarter}'", ['الربع ٤', 'ر٤']],
    ['en-US', 'weeks', 1, "'Week 'w · MMMM d", ['Week 53 · December 28', 'Week 53 · Dec 28', 'W53 · Dec 28']],
    ['en-US', 'weeks', 2, "'Sprint {n}'", ['Sprint 5', 'S5']],
    ['en-US', 'months', 3, "'Fiscal Quarter {fiscalQuarter}' y", ['Fiscal Quarter 4 2026', 'FQ4 2026']],
    ['en-US', 'fiscal-years', 1, "'Fiscal Year {fiscalYear}'", ['Fiscal Year 2026', 'FY2026']],
    ['en-US', 'hours', 6, 'h a', ['6 AM', '6']],
    ['zh', 'hours', 6, 'ah时', ['上午6时', '6时']],
    ['en-US', 'weeks', 1, "'{range}'", ['Dec 28 – Jan 3', 'Dec 28']],
    ['en-US', 'hours', 6, "'{range}'", ['6:00 AM – 12:00 PM', '6:00 AM', '6:00']],
    ['de', 'weeks', 1, "d.M.'–{end}'d.M.", ['28.12.–3.1.', '28.12.']],
    ['en-US', 'weeks', 1, "MMM d' to {end}'d", ['Dec 28 to 3', 'Dec 28']],
    ['en-US', 'weeks', 1, "d MMM' – {end}'d", ['28 Dec – 3', '28 Dec']],
  ] as const;
  const NO_OTHER_DATE = [
    ['en-GB', 'weeks', 1, "d'–{end}'d MMM y", ['28–3 Jan 2027', '28 Dec 2026']],
    ['en-US', 'weeks', 1, "d'–{end}'d", ['28–3']],
    ['en-US', 'weeks', 1, "'W'w", ['W53']],
    ['en-US', 'weeks', 1, "'Week of 'd", ['Week of 28']],
    ['en-US', 'weeks', 1, "'Week 'd", ['Week 28']],
    ['fr', 'weeks', 2, "'Sprint {n}'", ['Sprint 5', 'Sp5']],
    ['fr', 'weeks', 1, "YYYY-'W'ww", ['2026-W53']],
    ['de', 'weeks', 1, "'Woche {n}'", ['Woche 9', 'W9']],
    ['en-US', 'weeks', 1, "'{n} of 'w", ['9 of 53']],
    ['es', 'months', 1, "MMMM 'de' y", ['diciembre de 2026', 'dic de 2026']],
    ['ja', 'days', 1, 'M月d日', ['12月30日']],
    ['ja', 'weeks', 1, 'Y年第w週', ['2026年第53週']],
    ['zh', 'months', 1, 'yMMMM', ['2026十二月']],
    ['en-US', 'hours', 6, 'dah', ['30AM6']],
    ['en-US', 'hours', 6, 'd a h', ['30 AM 6', '30 6']],
    ['en-US', 'hours', 12, 'EEE a', ['Wed AM', 'We AM']],
  ] as const;

  for (const [locale, unit, interval, pattern, forms] of [...CASES, ...NO_OTHER_DATE]) {
    it(`of ${pattern} in ${locale} are ${forms.join(', ')}`, () => {
      expect(formsAt(tier(unit, interval, pattern), '2026-12-30T07:00Z', { locale })).to.eql(forms);
    });
  }

  it('shrink a period’s name only where it is a word and a count', () => {
    const formsOfName = (name) =>
      formsAt(tier('periods', 1, "'{name}'", { periods: 'p' }), '2027-01-01', {
        periods: { p: { name: 'P', list: [{ start: '2027-01-01', end: '2027-02-01', name }] } },
      });
    expect(['Sprint 12', 'March 27', 'Spring 2027', 'Design'].map(formsOfName)).to.eql([
      ['Sprint 12', 'S12'],
      ['March 27'],
      ['Spring 2027'],
      ['Design'],
    ]);
  });

  it('cope with the longest pattern, and leave an error as it is', () => {
    const long = `${'a'.repeat(990)}:`;
    expect(formsAt(tier('weeks', 1, `'${long}{n}'`), '2026-11-02')).to.eql([`${long}1`]);
    expect(formsAt(tier('weeks', 1, 'Week w'), '2026-11-02')).to.eql(['Error']);
  });
});

describe('a track’s samples', () => {
  it('meet every month with every weekday, and every hour', () => {
    const count = (one, settings = {}) => new Set(labels(trackFor(one, settings).samples())).size;
    expect(count(tier('days', 1, 'EEEE MMMM'))).to.equal(84);
    expect(count(tier('hours', 1, 'H'))).to.equal(24);
    expect(count(tier('months', 1, 'MMMM'), { locale: 'en-u-ca-hebrew' })).to.equal(13);
  });

  it('leave out the intervals that a restart cuts short', () => {
    const [, days] = tracksOf(format(tier('months'), tier('days', 7)), conventionsFor(), '');
    const [, hours] = tracksOf(format(tier('days'), tier('hours', 10)), conventionsFor(), '');
    expect([days, hours].map((track) => [...new Set(track!.samples().map(({ start, end }) => end - start))])).to.eql([
      [7 * DAY],
      [(10 * DAY) / 24],
    ]);
  });
});
