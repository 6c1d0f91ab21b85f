import { expect } from '@open-wc/testing';
import { DAY, MINUTE } from '../../src/time/instant.js';
import { zoneOf } from '../../src/time/zone.js';
import { workingTimeOf } from '../../src/timeline/working-calendar.js';

// Every edge here lies on a quarter of an hour, so the brute force marks quarters.
const QUARTER = 15 * MINUTE;
const PER_DAY = DAY / QUARTER;
const DAYS_AROUND = 70;

const PLACES = {
  'Europe/Berlin': ['2027-03-28', '2027-10-31', '9000-03-30', '9999-10-20'],
  'America/Sao_Paulo': ['2017-10-15', '2018-02-18'],
  'America/Havana': ['2024-11-03'],
  'Australia/Lord_Howe': ['2027-04-04', '2027-10-03'],
  'America/Recife': ['2000-10-11'],
  'Pacific/Apia': ['2011-12-30'],
  'Pacific/Kwajalein': ['1969-09-30'],
  'GMT+05:45': ['0001-03-20', '1970-01-01'],
};

type Quarters = [start: number, end: number][];

function randomOf(seed: number): (below: number) => number {
  return (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
}

const clockOf = (quarter: number): string => `${quarter >> 2}:${String((quarter % 4) * 15).padStart(2, '0')}`;
const textOf = (hours: Quarters): string => hours.map((span) => span.map(clockOf).join('-')).join() || 'off';
const dateOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);

/** A random calendar, and the start of each quarter that is worked in it around a day. */
function draw(random: (below: number) => number, timeZone: string, middle: number) {
  const edge = (): number => (random(2) ? random(14) : random(PER_DAY));
  const hoursOf = (count: number): Quarters => Array.from({ length: count }, () => [edge(), edge() || PER_DAY]);
  const week = Array.from({ length: 7 }, (_, day) => hoursOf(day ? random(3) : 1));
  const special = new Map<number, Quarters>();
  const holidays = Array.from({ length: random(7) }, () => {
    const [first, length, hours] = [middle - 6 + random(10), random(5), hoursOf(random(3))];
    for (let day = first; day <= first + length; day++) special.set(day, hours);
    return { date: dateOf(first), until: dateOf(first + length), hours: textOf(hours) };
  });

  const marked = new Set<number>();
  for (let day = middle - DAYS_AROUND - 2; day < middle + DAYS_AROUND + 2; day++) {
    for (const [start, end] of special.get(day) ?? week[new Date(day * DAY).getUTCDay()]!) {
      for (let quarter = start; quarter < (end > start ? end : end + PER_DAY); quarter++)
        marked.add(day * PER_DAY + quarter);
    }
  }
  const worked: number[] = [];
  let latestShown = -Infinity;
  for (let time = (middle - DAYS_AROUND) * DAY; time < (middle + DAYS_AROUND) * DAY; time += QUARTER) {
    latestShown = Math.max(latestShown, time + zoneOf(timeZone).offsetAt(time));
    if (marked.has(latestShown / QUARTER)) worked.push(time);
  }
  const rules = 'Su Mo Tu We Th Fr Sa'.split(' ').map((name, day) => `${name} ${textOf(week[day]!)}`);
  return { options: { workingHours: rules.join(';'), holidays, timeZone }, worked };
}

describe('working time, against brute force', () => {
  for (const [zone, dates] of Object.entries(PLACES)) {
    for (const date of dates) {
      it(`agrees around ${date} in ${zone}`, () => {
        const middle = Date.parse(date) / DAY;
        const random = randomOf(Math.abs(middle) + 1);
        // On an edge, or some eighths of a millisecond away; mostly near the clock change.
        const someTime = (): number => {
          const reach = random(4) ? PER_DAY : 45 * PER_DAY;
          return middle * DAY + (random(2 * reach) - reach) * QUARTER + (random(2) * (random(41) - 20)) / 8;
        };
        for (let turn = 0; turn < 15; turn++) {
          const { options, worked } = draw(random, zone, middle);
          const working = workingTimeOf(options);
          const between = (from: number, to: number): number =>
            worked.reduce((sum, start) => sum + Math.max(0, Math.min(to, start + QUARTER) - Math.max(from, start)), 0);
          const firstAt = (time: number): number =>
            Math.max(
              time,
              worked.find((start) => start + QUARTER > time)!,
            );
          const lastBefore = (time: number): number =>
            Math.min(time, worked.findLast((start) => start < time)! + QUARTER);

          for (let question = 0; question < 15; question++) {
            const [from, to] = [someTime(), someTime()].sort((one, other) => one - other) as [number, number];
            const amount = between(from, to);
            const spans = working.spans(from, to);
            const ours = {
              durations: [working.duration(from, to), 0 - working.duration(to, from)],
              moves: [working.add(from, amount), working.add(to, -amount)],
              nearest: [working.firstWorkingAt(from), working.lastWorkingBefore(to)],
              spanned: spans.reduce((sum, { start, end }) => sum + end - start, 0),
              spansAreWorked: spans.every(({ start, end }) => start < end && between(start, end) === end - start),
              spansAreApart: spans.every(({ start }, index) => !index || start > spans[index - 1]!.end),
              roughGoesOn: working.rough.duration(from, to) >= 0,
            };
            expect(ours, JSON.stringify({ options, from, to })).to.deep.equal({
              durations: [amount, amount],
              moves: amount ? [lastBefore(to), firstAt(from)] : [from, to],
              nearest: [firstAt(from), lastBefore(to)],
              spanned: amount,
              spansAreWorked: true,
              spansAreApart: true,
              roughGoesOn: true,
            });
          }
        }
      });
    }
  }

  it('measures real time where all of it is worked, in whatever order it is asked', () => {
    const { duration, add } = workingTimeOf({ workingHours: 'Mo-Su', timeZone: 'America/New_York' });
    const random = randomOf(7);
    let from = Date.parse('1800-01-01');
    for (let turn = 0; turn < 200; turn++) {
      from += (random(4000) - 1000) * DAY + random(DAY);
      const length = (random(20_000) - 10_000) * 10 ** (4 + random(5));
      expect([duration(from, from + length), add(from, length)]).to.deep.equal([length, from + length]);
    }
  });
});
