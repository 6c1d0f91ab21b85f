import { fieldValue } from '../../format/print/field-values.js';
import { withAsciiDigits } from '../../locale/numbers.js';
import { JAPANESE_ERA_STARTS } from '../../time/gregorian.js';
import { DAY } from '../../time/instant.js';
import { wallTimeOf, type WallTime } from '../../time/wall-time.js';
import { zoneOf } from '../../time/zone.js';
import { find, hasWeekYear, isToken, type Kind, type Part, type Reading } from './reading.js';
import type { Setting } from './setting.js';

const LETTERS: Partial<Record<Kind, string>> = {
  era: 'G',
  month: 'M',
  week: 'w',
  weekOfMonth: 'W',
  weekday: 'u',
  dayOfYear: 'D',
  day: 'd',
};

// After so many years, dates fall on the same weekdays again.
const CYCLE = 28;

function holdsOn(wall: WallTime, part: Part, parts: readonly Part[], { samples: { conventions } }: Setting): boolean {
  const { kind, code, value } = part;
  const valueOf = (letter: string): number => fieldValue(letter, wall, conventions);
  if (kind === 'year') {
    const year = valueOf(hasWeekYear(parts) ? 'Y' : 'y');
    return (code === 'yy' ? year % 100 : year) === value || wall.year === value;
  }
  if (kind === 'quarter') return Math.floor(Math.min(wall.month, 11) / 3) + 1 === value;
  if (kind === 'month' && code !== 'M') return valueOf('L') === value;
  if (kind === 'weekday' && code !== 'u') return valueOf('u') === value + 1;
  const letter = LETTERS[kind];
  return !letter || valueOf(letter) === value;
}

function yearsFor(parts: readonly Part[], { thisYear, samples: { conventions } }: Setting): number[] {
  const { calendar } = conventions;
  const year = find(parts, 'year');
  if (!year) return Array.from({ length: CYCLE }, (_, index) => thisYear + index);
  const { value, code } = year;
  if (calendar.type === 'japanese' && value < 100) {
    return JAPANESE_ERA_STARTS.map((start) => calendar.dateOf(start).year + value - 1).slice(
      find(parts, 'era') ? 0 : -2,
    );
  }
  if (code !== 'yy') return find(parts, 'era') && calendar.type === 'gregory' ? [value, 1 - value] : [value];
  const century = thisYear - (thisYear % 100);
  return [-100, 0, 100].map((step) => century + step + value).filter((one) => Math.abs(one - thisYear) <= 80);
}

function exists(parts: readonly Part[], setting: Setting): boolean {
  const { calendar } = setting.samples.conventions;
  const utc = zoneOf('UTC');
  return yearsFor(parts, setting).some((year) => {
    // A week's year reaches a few days beyond the calendar's.
    const end = calendar.dayOf(year + 1, 0, 7);
    for (let day = calendar.dayOf(year, 0, -6); day < end; day++) {
      const wall = wallTimeOf(day * DAY, utc, calendar);
      if (parts.every((part) => holdsOn(wall, part, parts, setting))) return true;
    }
    return false;
  });
}

/** A range's two ends, each with the other's month if it has none. */
function datesOf({ parts, dash }: Reading): (readonly Part[])[] {
  if (dash === undefined) return [parts];
  const month = find(parts, 'month');
  return [parts.filter(({ at }) => at < dash), parts.filter(({ at }) => at > dash)].map((end) =>
    month && !find(end, 'month') ? [...end, month] : end,
  );
}

/** A date is `mismatched` if it exists, but not on that weekday or in that week. */
export function realityOf(reading: Reading, setting: Setting): 'real' | 'mismatched' | 'impossible' {
  const dates = datesOf(reading);
  if (dates.every((parts) => exists(parts, setting))) return 'real';
  const isDerived = ({ kind }: Part): boolean => /^(week|weekday|weekOfMonth)$/.test(kind);
  const plainDates = dates.map((parts) => parts.filter((part) => !isDerived(part)));
  return plainDates.every((parts) => exists(parts, setting)) ? 'mismatched' : 'impossible';
}

/** Whether the weekday before or after the one typed would be right. */
export function isOffByOne(reading: Reading, setting: Setting): boolean {
  return [1, 6].some((step) => {
    const parts = reading.parts.map((part) =>
      part.kind === 'weekday' ? { ...part, value: (part.value + step) % 7 } : part,
    );
    return datesOf({ ...reading, parts }).every((date) => exists(date, setting));
  });
}

/** Whether the reading is of today or the sample, which the user has in view. */
export function isKnownDate({ parts, dash, needsKnownDate }: Reading, setting: Setting): boolean {
  const { samples } = setting;
  const { zone, calendar } = samples.conventions;
  const holdsAt = (time: number, part: Part): boolean => {
    const { kind, code, value } = part;
    if (kind in LETTERS || kind === 'year') return holdsOn(wallTimeOf(time, zone, calendar), part, parts, setting);
    if (/^(name|zone|halfDay|millisecond)$/.test(kind)) return true;
    const text = isToken(part) ? samples.print(`'${code}'`, time) : samples.printDate(code, time);
    return Number(withAsciiDigits(text ?? '')) === value;
  };
  // The clock moves on while the user types, so it would bear a guess out by chance.
  const restsOnClock = needsKnownDate && parts.some(({ kind }) => /^(hour|minute|second)$/.test(kind));
  const times = restsOnClock ? [samples.time] : [samples.time, Date.now()];
  return dash === undefined && times.some((time) => parts.every((part) => holdsAt(time, part)));
}
