import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { calendarOf } from '../../src/time/calendars.js';
import { fitsUnit, isWallTime } from '../../src/timeline/from.js';
import { timelineIntervals } from '../../src/timeline/index.js';
import { at, DAY, format, HOUR, tier } from '../support/formats.js';
import { alone, intervalsOf, labels, starts, trackFor } from './tracks.js';

const STEP = HOUR / 2;

// Changes at night, at midnight, of half an hour and of a whole day.
const CHANGES = [
  ['Europe/Berlin', '2026-03-29'],
  ['Europe/Berlin', '2026-10-25'],
  ['America/Sao_Paulo', '2012-10-21'],
  ['America/Sao_Paulo', '2013-02-17'],
  ['America/Havana', '2026-11-01'],
  ['America/Asuncion', '2023-10-01'],
  ['Australia/Lord_Howe', '2026-04-05'],
  ['Pacific/Apia', '2011-12-30'],
] as const;

const REACH = 45 * DAY;

/** What the clocks show, by `Intl`, at every half hour round a change. */
const clocks = CHANGES.map(([timeZone, day]) => {
  const clock = new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  const times = Array.from({ length: (2 * REACH) / STEP }, (_, index) => at(day) - REACH + index * STEP);
  return { timeZone, day, times, walls: times.map((time) => at(`${clock.format(time).replace(' ', 'T')}Z`)) };
});

/** An interval begins wherever the clocks first reach a later one than they have shown so far. */
function bruteForce({ times, walls }, indexAt) {
  const found: { start: number; index: number }[] = [];
  let greatest = indexAt(walls[0]);
  walls.forEach((wall, step) => {
    if (indexAt(wall) > greatest) found.push({ start: times[step], index: (greatest = indexAt(wall)) });
  });
  return found;
}

function expectSame(one, clock, indexAt, labelOf) {
  const { times, timeZone } = clock;
  const range = { start: times[0], end: times.at(-1) + 1 };
  const row = format(tier('months'), one);
  const { bottom } = timelineIntervals(row, { ...range, timeZone, locale: 'en-US' });
  expect(bottom.slice(1).map(({ start, label }) => [start, label])).to.eql(
    bruteForce(clock, indexAt).map(({ start, index }) => [start, labelOf(index)]),
  );
}

const wordOf = (index) => 'ABC'[((index % 3) + 3) % 3];
const monthsOf = (wall) => new Date(wall).getUTCFullYear() * 12 + new Date(wall).getUTCMonth();
const textOf = (wall) => new Date(wall).toISOString().slice(0, 16);

describe('from', () => {
  const anyClock = fc.integer({ min: 0, max: clocks.length - 1 });
  const anyTime = fc.oneof(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 47 })).map((n) => n * STEP);

  it('begins hours, days and weeks where brute force does, across clock changes', () => {
    const anySteps = fc.constantFrom(
      ...([
        ['hours', 2, HOUR],
        ['hours', 5, HOUR],
        ['hours', 8, HOUR],
        ['days', 1, DAY],
        ['days', 10, DAY],
        ['weeks', 2, 7 * DAY],
      ] as const),
    );
    const anyDays = fc.integer({ min: -900, max: 900 });
    const property = fc.property(anyClock, anySteps, anyDays, anyTime, (place, [unit, interval, size], days, time) => {
      const clock = clocks[place]!;
      const from = at(clock.day) + days * DAY + time;
      const one = tier(unit, interval, "'{A|B|C}'", { from: textOf(from) });
      expectSame(one, clock, (wall) => Math.floor((wall - from) / (size * interval)), wordOf);
    });
    fc.assert(property, { seed: 17, numRuns: 150 });
  });

  it('begins and numbers months and years where brute force does', () => {
    const anySteps = fc.constantFrom(['months', 1, 1], ['months', 2, 2], ['fiscal-quarters', 1, 3], ['years', 1, 12]);
    const anyDate = fc.tuple(fc.integer({ min: -30, max: 30 }), fc.integer({ min: 1, max: 28 }));
    const property = fc.property(anyClock, anySteps, anyDate, anyTime, (place, steps, [months, day], time) => {
      const [unit, interval, size] = steps as [string, number, number];
      const clock = clocks[place]!;
      const first = monthsOf(at(clock.day)) + months;
      const from = Date.UTC(2000, first - 24_000, day) + time;
      const indexAt = (wall) => Math.floor((monthsOf(wall - time - (day - 1) * DAY) - first) / size);
      const one = tier(unit, interval, "'{n}'", { from: textOf(from) });
      expectSame(one, clock, indexAt, (index) => `${index < 0 ? index : index + 1}`);
    });
    fc.assert(property, { seed: 18, numRuns: 80 });
  });

  it('begins thirds where brute force does', () => {
    const property = fc.property(anyClock, fc.oneof(fc.constant(0), anyTime), (place, time) => {
      const indexAt = (wall) => {
        const day = new Date(wall - time).getUTCDate();
        return 3 * monthsOf(wall - time) + (day > 20 ? 2 : day > 10 ? 1 : 0);
      };
      const one = tier('thirds', 1, "'{A|B|C}'", time ? { from: textOf(time).slice(11) } : {});
      expectSame(one, clocks[place], indexAt, wordOf);
    });
    fc.assert(property, { seed: 19, numRuns: 40 });
  });

  it('keeps a night shift’s name when it has 9 hours', () => {
    const shifts = tier('hours', 8, "'{Early|Late|Night} {n}'", { from: '06:00' });
    const run = (more) =>
      intervalsOf(format(tier('days'), shifts), '2026-10-24T19:00Z', '2026-10-25T06:00Z', {
        timeZone: 'Europe/Berlin',
        ...more,
      }).bottom;
    expect(run({}).map(({ label, start, end }) => [label, (end - start) / HOUR])).to.eql([
      ['Late 2', 8],
      ['Night 3', 9],
      ['Early 1', 8],
    ]);
    expect(labels(run({ origin: '2026-10-23' }))).to.eql(['Late 5', 'Night 6', 'Early 7']);
  });

  it('restarts a finer tier at its own boundaries', () => {
    const row = format(tier('days', 1, '', { from: '06:00' }), tier('hours', 10));
    expect(starts(intervalsOf(row, '2027-01-01T06:00Z', '2027-01-02T07:00Z').bottom)).to.eql([
      '2027-01-01T06:00',
      '2027-01-01T16:00',
      '2027-01-02T02:00',
      '2027-01-02T06:00',
    ]);
  });

  it('takes the day in the locale’s calendar', () => {
    // Passover, 15 Nisan, in a common year and in the leap year after it.
    const years = tier('years', 1, 'd MMMM y', { from: '2026-04-02' });
    expect(labels(intervalsOf(alone(years), '2026-05-01', '2027-05-01', { locale: 'en-u-ca-hebrew' }).top)).to.eql([
      '15 Nisan 5786',
      '15 Nisan 5787',
    ]);
    // 10 Bahman.
    expect([undefined, calendarOf('persian')].map((one) => fitsUnit('2027-01-30', 'months', one))).to.eql([
      false,
      true,
    ]);
  });

  it('is ignored where it does not fit, and refused where it is no wall time', () => {
    const run = (from) => intervalsOf(alone(tier('months', 1, '', { from })), '2027-02-05', '2027-02-06').top;
    expect(starts(run('2027-01-31'))).to.eql(['2027-02-01']);
    expect(() => run('13.1.2027')).to.throw(RangeError, '13.1.2027');
    const good = ['2027-01-13', '06:00', '2027-01-13T06:00', '23:59:30', '2028-02-29'];
    const bad = ['', 'T06:00', '24:00', '2027-02-29', '2027-13-01', '2027-01-1306:00', '2027-01-13T06:00Z', 6, null];
    expect([...good, ...bad].filter(isWallTime)).to.eql(good);
    expect([fitsUnit('06:00', 'periods'), fitsUnit('2027-01-12', 'thirds')]).to.eql([false, false]);
  });
});

describe('thirds', () => {
  const run = (start, end, settings?) => intervalsOf(alone(tier('thirds', 1, 'd')), start, end, settings).top;

  it('begin on the same days in every calendar', () => {
    for (const calendar of ['hebrew', 'persian', 'islamic-umalqura']) {
      const found = run('2027-01-01', '2028-01-01', { locale: `en-u-ca-${calendar}` });
      const day = new Intl.DateTimeFormat('en', { calendar, day: 'numeric', timeZone: 'UTC' });
      expect(found.map(({ start }) => parseInt(day.format(start))).join(' ')).to.match(/^(11 )?(21 )?(1 11 21 ){11}/);
    }
  });

  it('leave October 1582 its three', () => {
    expect(labels(run('1582-10-12', '1582-11-02'))).to.eql(['1', '15', '21', '1']);
  });
});

describe('a track’s boundaries', () => {
  it('are found off screen, without changing what it covers', () => {
    const track = trackFor(tier('weeks', 2, '', { from: '2027-01-13' }));
    const covered = track.cover(at('2027-01-14'), at('2027-01-15'));
    const [first] = covered;
    const time = at('2027-03-01');
    expect([track.floor(time), track.ceil(time)]).to.eql([at('2027-02-24'), at('2027-03-10')]);
    expect([track.ceil(at('2027-02-24')), track.ceil(at('2027-02-24') + 0.5)]).to.eql([
      at('2027-02-24'),
      at('2027-03-10'),
    ]);
    expect(track.intervalAt(time)).to.eql({ start: at('2027-02-24'), end: at('2027-03-10'), label: '' });
    expect(track.cover(at('2027-01-14'), at('2027-01-15'))[0]).to.equal(first);
  });
});
