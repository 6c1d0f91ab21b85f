import { clamp, DATE_LIMIT, DAY } from '../instant.js';
import { firstInstantOf, type Zone } from '../zone.js';
import { nextChange } from './clock-changes.js';
import { finderOf } from './search.js';
import type { Counter } from './wall-counter.js';

/** Counts in instants. It is right between `start` and `end`, and only a guess beyond. */
export interface ZonedCounter extends Counter {
  readonly start: number;
  readonly end: number;
}

/** What a clock change does to the count. */
interface Change {
  readonly at: number;
  readonly offset: number;
  /** When the clocks first show a new time: `at`, unless they went back. */
  readonly resumes: number;
  /** The wall count at that instant. */
  readonly count: number;
  /** The working time that it repeats, or less that which it skips. */
  readonly gain: number;
}

// Clock changes take time to find, so they are sought no further than this.
const REACH = 250 * 365 * DAY;
const MARGIN = 30 * DAY;

/** Goes by what the clocks show, as if they had never skipped or repeated an hour on the way. */
export function roughCounterOf(wall: Counter, zone: Zone): ZonedCounter {
  return {
    start: -Infinity,
    end: Infinity,
    countAt(time) {
      const offset = zone.offsetAt(time);
      // The count stands still in a repeated hour, so that it never goes back.
      const change = zone.offsetAt(time - DAY) > offset && zone.changeBetween(time - DAY, time);
      return wall.countAt(Math.max(time + offset, change ? change.at + change.before : -Infinity));
    },
    timeOf: (count) => firstInstantOf(clamp(wall.timeOf(count), -DATE_LIMIT, DATE_LIMIT), zone),
  };
}

function changesIn(start: number, end: number, wall: Counter, zone: Zone): Change[] {
  const changes: Change[] = [];
  for (let change = nextChange(start, end, zone); change; change = nextChange(change.at, end, zone)) {
    const { at, before, after } = change;
    const repeated = Math.max(0, before - after);
    const reached = wall.countAt(at + before);
    const count = wall.countAt(at + repeated + after);
    // Work that is under way when the clocks go back lasts through the repeated hour.
    const gain = repeated ? repeated * (reached - wall.countAt(at + before - 1)) : reached - count;
    changes.push({ at, offset: after, resumes: at + repeated, count, gain });
  }
  return changes;
}

function counterOver(changes: readonly Change[], firstOffset: number, wall: Counter): Counter {
  let lead = 0;
  const first = { at: -Infinity, offset: firstOffset, resumes: -Infinity, count: -Infinity, gain: 0 };
  const stages = [first, ...changes].map(({ at, offset, resumes, count, gain }) => {
    lead += gain;
    return { at, offset, resumes, lead, resumedCount: count + lead, repeatedWork: Math.max(gain, 0) };
  });
  const stageAt = finderOf(stages, (stage) => stage.at);
  const stageOf = finderOf(stages, (stage) => stage.resumedCount - stage.repeatedWork);
  return {
    countAt(time) {
      const stage = stageAt(time);
      if (time < stage.resumes) return stage.resumedCount - Math.min(stage.resumes - time, stage.repeatedWork);
      return stage.lead + wall.countAt(time + stage.offset);
    },
    timeOf(count) {
      const stage = stageOf(count);
      if (count < stage.resumedCount) return stage.resumes - (stage.resumedCount - count);
      return wall.timeOf(count - stage.lead) - stage.offset;
    },
  };
}

/** Gives a counter that holds two times. It keeps the clock changes of one stretch of time, which follows the questions. */
export function countersOf(wall: Counter, zone: Zone, rough: ZonedCounter): (from: number, to: number) => ZonedCounter {
  let known = { start: Infinity, end: -Infinity, changes: [] as Change[] };
  let counter = rough;
  return (from, to) => {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    if (!(high - low < REACH && high < DATE_LIMIT && low > -DATE_LIMIT)) return rough;
    // The day before a time may hold the change whose repeated hour it is in.
    if (low >= known.start + DAY && high <= known.end) return counter;

    const isNear = low < known.end + MARGIN && high > known.start - MARGIN;
    if (!isNear) known = { start: low, end: low, changes: [] };
    const start = clamp(known.start, low - REACH, low - MARGIN);
    const end = clamp(known.end, high + MARGIN, high + REACH);
    const changes = [
      ...changesIn(start, known.start, wall, zone),
      ...known.changes.filter(({ at }) => at > start && at <= end),
      ...changesIn(known.end, end, wall, zone),
    ];
    known = { start, end, changes };
    counter = { ...counterOver(changes, zone.offsetAt(start), wall), start: start + DAY, end };
    return counter;
  };
}
