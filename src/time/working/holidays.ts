import { DAY } from '../instant.js';
import { memoize } from '../memoize.js';
import { readHours, refuse, type Hours } from './hours.js';
import { searcherOf } from './search.js';

/** Days whose hours are not those of the week. */
export interface Holiday {
  /** An ISO date: `2027-12-24`. */
  readonly date: string;
  /** The last day, if there are several. */
  readonly until?: string;
  /** Such as `08:00-12:00`. By default none. */
  readonly hours?: string;
  readonly name?: string;
}

/** Days are counted from 1970-01-01. It lasts until the next one's first day. */
export interface Season {
  readonly firstDay: number;
  /** Where there are none, the week's hours hold. */
  readonly hours?: Hours;
  readonly name?: string;
}

const MAX_HOLIDAYS = 100_000;

function readDay(date: unknown): number {
  // Temporal's plain dates pass as text. An instant does not, because its date depends on a zone.
  const text = String(date).trim();
  const [, iso = '', dayOfMonth] = /^(\d{4}-\d\d-(\d\d))(\[u-ca=.*)?$/.exec(text) ?? [];
  const midnight = new Date(iso);
  if (midnight.getUTCDate() === Number(dayOfMonth)) return +midnight / DAY;
  return refuse('holiday', date, text === '[object Object]' ? 'has no date' : 'is no date such as 2027-12-24');
}

function listOf(holidays: string | readonly (Holiday | string)[]): Holiday[] {
  const list = typeof holidays === 'string' ? (holidays.match(/[^\s,;]+/g) ?? []) : holidays;
  if (!Array.isArray(list)) refuse('holidays', list, 'is no list');
  if (list.length > MAX_HOLIDAYS) throw new RangeError('Invalid holidays: over the limit of 100,000');
  // Day.js and moment have a method named `date`.
  return Array.from(list, (entry) => (entry?.date && typeof entry.date !== 'function' ? entry : { date: entry }));
}

/** Cuts all time into seasons, in order: holidays, of which the later wins, and the ordinary days between them. */
export function readHolidays(holidays: string | readonly (Holiday | string)[]): Season[] {
  const hoursOf = memoize(1024, (text: string) => readHours(text, 'holiday hours'));
  const entries = listOf(holidays).map((holiday) => {
    const { date, until, hours, name, end: lastDay }: Holiday & { end?: unknown } = holiday;
    // Markers and periods have an `end`, so the slip is an easy one.
    if (typeof lastDay === 'string' && lastDay !== date && !until)
      refuse('holiday', holiday, 'needs until for its last day, not end');
    const first = readDay(date);
    const end = (until ? readDay(until) : first) + 1;
    if (end <= first) refuse('holiday', until, `is before ${date}`);
    return { first, end, hours: hoursOf(hours ?? ''), name };
  });

  const edges = [...new Set(Float64Array.from(entries.flatMap(({ first, end }) => [first, end])).sort())];
  const seasons: Season[] = edges.map((firstDay) => ({ firstDay }));
  const indexOf = searcherOf(edges);
  // For a season that is taken, a later one to try: long holidays that overlap are not walked again and again.
  const skips: number[] = [];
  for (const { first, end, hours, name } of entries.reverse()) {
    const stop = indexOf(end);
    for (let index = indexOf(first); index < stop;) {
      const skip = skips[index];
      if (!skip) seasons[index] = { firstDay: edges[index] as number, hours, name };
      skips[index] = Math.max(stop, skip ?? 0);
      index = skip ?? index + 1;
    }
  }
  return [{ firstDay: -Infinity }, ...seasons];
}
