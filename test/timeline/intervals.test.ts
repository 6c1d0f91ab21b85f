import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { activeFormatFinder, UNITS } from '../../src/timeline/format.js';
import { timelineIntervals } from '../../src/timeline/index.js';
import { UNIT_LENGTHS } from '../../src/timeline/ruler.js';
import { at, DAY, format, HOUR, tier } from '../support/formats.js';
import javaCases from './java-boundaries.json';

const GRID_UNITS = UNITS.filter((unit) => unit !== 'periods');

const run = (row, start, end, more = {}) =>
  timelineIntervals(row, { start: at(start), end: at(end), locale: 'en-US', timeZone: 'UTC', ...more });
const labels = (intervals) => intervals.map(({ label }) => label);
const days = (intervals) => intervals.map(({ start }) => new Date(start).toISOString().slice(0, 10));

describe('timelineIntervals', () => {
  it('finds the boundaries that java.time finds by brute force', () => {
    const boundaries = (intervals) => [...intervals.map(({ start }) => start), intervals.at(-1).end];
    for (const { top, bottom, start, end, locale, zone, topBoundaries, bottomBoundaries } of javaCases) {
      const row = format(tier(top.unit, top.interval), tier(bottom.unit, bottom.interval));
      const found = timelineIntervals(row, { start, end, locale, timeZone: zone });
      expect([boundaries(found.top), boundaries(found.bottom)]).to.eql([topBoundaries, bottomBoundaries]);
    }
  });

  it('gives the day on which London’s clocks go back 25 hours, two of them labelled 01', () => {
    const row = format(tier('days'), tier('hours', 1, 'HH'));
    const { top, bottom } = run(row, '2025-10-25T23:00Z', '2025-10-27T00:00Z', { timeZone: 'Europe/London' });
    expect(top).to.have.length(1);
    expect(bottom).to.have.length(25);
    expect(labels(bottom).slice(0, 4)).to.eql(['00', '01', '01', '02']);
  });

  it('starts a day that has no midnight after the gap', () => {
    const { bottom } = run(format(tier('months'), tier('days', 1, 'd')), '2012-10-21T12:00Z', '2012-10-21T13:00Z', {
      timeZone: 'America/Sao_Paulo',
    });
    expect(bottom).to.eql([{ start: at('2012-10-21T03:00Z'), end: at('2012-10-22T02:00Z'), label: '21' }]);
  });

  it('begins hours on the local hour in Kolkata', () => {
    const { bottom } = run(format(tier('days'), tier('hours', 1, 'HH:mm')), '2024-01-01T00:00Z', '2024-01-01T00:10Z', {
      timeZone: 'Asia/Kolkata',
    });
    expect(bottom).to.eql([{ start: at('2023-12-31T23:30Z'), end: at('2024-01-01T00:30Z'), label: '05:00' }]);
  });

  it('numbers German weeks round New Year', () => {
    const weekAt = (day) =>
      labels(run(format(tier('months'), tier('weeks', 1, 'w')), day, `${day}T01:00Z`, { locale: 'de-DE' }).bottom);
    expect([weekAt('2019-12-30'), weekAt('2020-12-28')]).to.eql([['1'], ['53']]);
  });

  it('lets the host’s week rule decide boundaries and numbers alike', () => {
    const rule = { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4 };
    const { bottom } = run(format(tier('months'), tier('weeks', 1, 'YYYY w W')), '2021-01-03', '2021-01-05', rule);
    expect(days(bottom)).to.eql(['2020-12-28', '2021-01-04']);
    expect(labels(bottom)).to.eql(['2020 53 5', '2021 1 1']);
  });

  it('goes from 4 to 15 October 1582', () => {
    expect(labels(run(format(tier('months'), tier('days', 1, 'd')), '1582-10-13', '1582-10-17').bottom)).to.eql([
      '3',
      '4',
      '15',
      '16',
    ]);
  });

  it('nests three tiers, with weeks running on under months', () => {
    const found = run(format(tier('months'), tier('days', 3), { middle: tier('weeks') }), '2024-01-28', '2024-02-05');
    expect(days(found.top)).to.eql(['2024-01-01', '2024-02-01']);
    expect(days(found.middle)).to.eql(['2024-01-28', '2024-02-04']);
    expect(days(found.bottom)).to.eql(['2024-01-28', '2024-01-31', '2024-02-03', '2024-02-04']);
  });

  it('opens fiscal 2027 on 1 October 2026', () => {
    const row = format(
      tier('fiscal-years', 1, "'FY{fiscalYear}'"),
      tier('fiscal-quarters', 1, "'Q{fiscalQuarter} H{half}'"),
    );
    const { top, bottom } = run(row, '2026-09-30', '2027-01-02', { fiscalYearStart: 10 });
    expect([days(top), labels(top)]).to.eql([
      ['2025-10-01', '2026-10-01'],
      ['FY2026', 'FY2027'],
    ]);
    expect(labels(bottom)).to.eql(['Q4 H2', 'Q1 H2', 'Q2 H1']);
  });

  it('runs fiscal quarters on under calendar years that do not fall on them', () => {
    const { bottom } = run(format(tier('years'), tier('fiscal-quarters')), '2025-12-01', '2026-03-01', {
      fiscalYearStart: 2,
    });
    expect(days(bottom)).to.eql(['2025-11-01', '2026-02-01']);
  });

  it('follows the locale’s calendar', () => {
    const row = format(tier('years', 1, 'y'), tier('months', 1, 'MMMM'));
    const persian = run(row, '2025-03-21', '2025-03-22', { locale: 'fa-IR-u-ca-persian' });
    expect([days(persian.top), labels(persian.top), labels(persian.bottom)]).to.eql([
      ['2025-03-21'],
      ['۱۴۰۴'],
      ['فروردین'],
    ]);
    const hebrew = run(row, '2023-09-16', '2024-10-03', { locale: 'en-u-ca-hebrew' });
    expect(labels(hebrew.top)).to.eql(['5784']);
    expect(hebrew.bottom).to.have.length(13);
    expect(labels(hebrew.bottom).slice(5, 8)).to.eql(['Adar I', 'Adar II', 'Nisan']);
    expect(
      labels(run(format(tier('years', 10, 'y'), tier('years')), '2026-01-01', '2026-02-01', { locale: 'th-TH' }).top),
    ).to.eql(['2560']);
  });

  it('expands tokens, leaves other braces, and reports an invalid pattern in every interval', () => {
    const labelOf = (pattern) =>
      run(format(tier('years'), tier('days', 1, pattern)), '2024-08-15', '2024-08-16').bottom[0].label;
    expect(labelOf("'Q{quarter} {weekdayLetter} {monthLetter} {other} {n}' yyyy")).to.equal('Q3 T A {other} ? 2024');
    expect(labelOf('')).to.equal('');
    expect(labelOf('Week w')).to.equal('Date Parse Error');
  });

  it('names what is wrong with its input', () => {
    const row = format(tier('days'), tier('seconds'));
    expect(() => run(row, '2000-01-01', '3000-01-01')).to.throw(RangeError, '1,000,000');
    expect(() => run(row, '2000-01-02', '2000-01-01')).to.throw(RangeError, 'before start');
    expect(() => run(row, '2000-01-01', '+012000-01-01')).to.throw(RangeError, '9999');
    expect(() => run(row, '2000-01-01', '2000-01-01', { timeZone: 'Mars/Base' })).to.throw(RangeError, 'Mars/Base');
    expect(() => run(row, '2000-01-01', '2000-01-01', { fiscalYearStart: 13 })).to.throw(RangeError, 'fiscalYearStart');
    for (const interval of [0, -1, 0.3]) {
      expect(() => run(format(tier('days'), tier('hours', interval)), '2000-01-01', '2000-01-02')).to.throw(
        RangeError,
        'bottom interval',
      );
    }
    expect(() => run(format(tier('eons'), tier('days')), '2000-01-01', '2000-01-02')).to.throw(RangeError, 'eons');
  });

  it('copes with an interval longer than all time', () => {
    for (const unit of GRID_UNITS) {
      for (const locale of ['en-US', 'en-u-ca-hebrew', 'en-u-ca-islamic-umalqura', 'en-u-ca-persian']) {
        const { top } = run(format(tier(unit, 2 ** 50, 'y z'), tier('days')), '2024-03-01', '2024-03-02', {
          locale,
          timeZone: 'Europe/Berlin',
        });
        expect(top, `${unit} ${locale}`).to.have.length(1);
      }
    }
  });

  it('tiles any range, with boundaries that panning does not move', () => {
    const anyTier = fc.tuple(fc.constantFrom(...GRID_UNITS), fc.constantFrom(1, 1, 2, 3, 5, 7, 12, 36));
    const changes = [
      '2021-03-28T01:00Z',
      '2025-10-26T01:00Z',
      '2011-12-30T10:00Z',
      '2023-04-01T15:00Z',
      '1582-10-15',
      '1893-03-31T23:00Z',
    ];
    const anyCase = fc.record({
      tiers: fc.array(anyTier, { minLength: 2, maxLength: 3 }),
      centre: fc.oneof(
        fc.constantFrom(...changes.map(at)),
        fc.integer({ min: at('0900-01-01'), max: at('9000-01-01') }),
      ),
      timeZone: fc.constantFrom(
        'Europe/Berlin',
        'Europe/London',
        'Pacific/Apia',
        'Australia/Lord_Howe',
        'America/Havana',
      ),
      locale: fc.constantFrom('en-US', 'de-DE', 'ar-EG', 'th-TH', 'he-u-ca-hebrew', 'fa-u-ca-persian'),
      fiscalYearStart: fc.integer({ min: 1, max: 12 }),
      shift: fc.double({ min: 0, max: 0.99, noNaN: true }),
    });
    const property = fc.property(anyCase, ({ tiers, centre, shift, ...settings }) => {
      const [top, bottom, middle] = tiers.map(([unit, interval]) => tier(unit, interval));
      const reach = 12 * Math.min(...tiers.map(([unit, interval]) => UNIT_LENGTHS[unit] * interval));
      const [start, end] = [Math.round(centre - reach), Math.round(centre + reach)];
      const panned = Math.round(start + shift * 2 * reach);
      const row = format(top, bottom, { middle });
      const whole = timelineIntervals(row, { start, end, ...settings });
      const part = timelineIntervals(row, { start: panned, end, ...settings });
      for (const [name, intervals] of Object.entries(whole)) {
        expect(start).to.be.within(intervals[0].start, intervals[0].end - 1);
        expect(end).to.be.within(intervals.at(-1).start + 1, intervals.at(-1).end);
        expect(
          intervals.every((one, index) => one.start < one.end && (!index || one.start === intervals[index - 1].end)),
        ).to.equal(true);
        expect(part[name]).to.eql(intervals.filter((one) => one.end > panned));
      }
    });
    fc.assert(property, { seed: 4, numRuns: 400 });
  });
});

describe('{n}', () => {
  const origin = at('2026-03-04T10:00Z');

  it('counts weeks from the project’s, with no week 0', () => {
    const { bottom } = run(format(tier('months'), tier('weeks', 1, "'Week {n}'")), '2026-02-25', '2026-03-10', {
      origin,
    });
    expect(labels(bottom)).to.eql(['Week -1', 'Week 1', 'Week 2']);
  });

  it('starts two-week sprints with the project', () => {
    const { top } = run(format(tier('weeks', 2, "'{n}'"), tier('days')), '2026-03-04', '2026-03-17', {
      origin,
      locale: 'de-DE',
    });
    expect([days(top), labels(top)]).to.eql([
      ['2026-03-02', '2026-03-16'],
      ['1', '2'],
    ]);
  });

  it('counts the hours that really pass across clock changes', () => {
    for (const day of ['2026-03-29', '2026-10-25']) {
      const { bottom } = run(format(tier('days'), tier('hours', 1, "'{n}'")), day, `${day}T04:00Z`, {
        origin,
        timeZone: 'Europe/Berlin',
      });
      expect(labels(bottom)).to.eql(bottom.map(({ start }) => `${(start - origin) / HOUR + 1}`));
    }
  });

  it('agrees with counting every interval, across centuries and the calendar reform', () => {
    const [first, last] = [at('0700-06-15'), at('2700-06-15')];
    const rows = [
      format(tier('months'), tier('days', 10, "'{n}'")),
      format(tier('years'), tier('days', 73, "'{n}'")),
      format(tier('years', 3), tier('days', 30, "'{n}'"), { middle: tier('months', 5) }),
      format(tier('weeks', 30), tier('days', 50, "'{n}'")),
      format(tier('years'), tier('months', 5, "'{n}'")),
    ];
    for (const row of rows) {
      const options = { locale: 'en-US', timeZone: 'UTC', origin: first };
      const count = timelineIntervals(
        { ...row, bottom: { ...row.bottom, pattern: '' } },
        { ...options, start: first, end: last + 1 },
      ).bottom.length;
      expect(labels(timelineIntervals(row, { ...options, start: last, end: last + 1 }).bottom)).to.eql([`${count}`]);
    }
  });

  it('numbers a day in the far future by arithmetic', () => {
    const { bottom } = run(format(tier('months'), tier('days', 1, "'{n}'")), '9000-01-01', '9000-01-02', { origin });
    expect(labels(bottom)).to.eql([`${(at('9000-01-01') - at('2026-03-04')) / DAY + 1}`]);
  });
});

describe('the active row', () => {
  const row = (id, pixelsPerDay, enabled = true) => ({ id, pixelsPerDay, enabled });
  const find = activeFormatFinder([
    row('ten', 10),
    row('off', 5, false),
    row('two', 2),
    row('second ten', 10),
    row('off too', 1, false),
  ]);

  it('is the first enabled one with the greatest scale not above the header’s, or else the lowest', () => {
    expect([0.1, 2, 5, 9.99, 10, 1e6].map((scale) => find(scale).id)).to.eql([
      'two',
      'two',
      'two',
      'two',
      'ten',
      'ten',
    ]);
  });

  it('is none where none is enabled', () => {
    expect(activeFormatFinder([row('off', 1, false)])(1)).to.equal(undefined);
  });
});
