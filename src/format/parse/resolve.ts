import { summerTestOf } from '../../locale/zone-names.js';
import { DATE_LIMIT, DAY, HOUR, MINUTE, SECOND } from '../../time/instant.js';
import { wallTimeOf } from '../../time/wall-time.js';
import { zoneOf, type Zone } from '../../time/zone.js';
import type { Conventions } from '../conventions.js';
import { fieldValue } from '../print/field-values.js';
import { compileDayResolver, pairRank, type Reading } from './resolve-day.js';
import type { ZoneReading } from './zone-reader.js';

/** Turns what was read into an instant, or NaN. */
export type Resolver = (reading: Reading, zone: ZoneReading | undefined) => number;

/** Of a wall time that occurs twice, the later one counts; one that is skipped is read by the clocks before the gap. */
function offsetOfWall(wall: number, zone: Zone): number {
  const change = zone.changeBetween(wall - DAY, wall + DAY);
  if (!change) return zone.offsetAt(wall);
  return wall - change.after < change.at ? change.before : change.after;
}

/** The offset that a zone's standard or summer name stands for, even out of its season. */
function offsetOfName(wall: number, zone: Zone, isSummer: boolean): number {
  const time = wall - offsetOfWall(wall, zone);
  const saving = /Lord_Howe/.test(zone.id) ? HOUR / 2 : /Troll/.test(zone.id) ? 2 * HOUR : HOUR;
  const isSummerAt = summerTestOf(zone);
  // Where summer time has been abolished, its name counts only at times that had it.
  const isAbolished = (): boolean => ![0, 91, 182, 273].some((days) => isSummerAt(Date.now() + days * DAY));
  if (isSummer && !isSummerAt(time - saving) && isAbolished()) return zone.offsetAt(time);
  return zone.offsetAt(time) + (+isSummer - +isSummerAt(time)) * saving;
}

/** `letters`: the keys of the reading, in the pattern's order. */
export function compileResolver(letters: string, conventions: Conventions, isLenient: boolean): Resolver {
  const { calendar } = conventions;
  const rank = (letter: string): number => letters.lastIndexOf(letter) + 1;
  const dayOf = compileDayResolver(rank, conventions);
  const isHourOfDay = rank('H') > pairRank(rank, 'K', 'a');
  // A week date overrules the other date fields; otherwise the later of two years, or of two months, the earlier.
  const overruled = rank('Y') > rank('y') ? 'GyMLd' : rank('L') > rank('M') ? 'YM' : 'YL';
  const checked = [...letters].filter((letter) => !overruled.includes(letter));

  const isExact = (reading: Reading, wall: number): boolean => {
    const shown = wallTimeOf(wall, zoneOf('UTC'), calendar);
    return checked.every((letter) => fieldValue(letter, shown, conventions) === reading[letter]);
  };

  return (reading, said = { zone: conventions.zone, isSummer: undefined }) => {
    const { H = 0, K = 0, a = 0, m = 0, s = 0, S = 0 } = reading;
    const wall = dayOf(reading) * DAY + (isHourOfDay ? H : K + 12 * a) * HOUR + m * MINUTE + s * SECOND + S;
    if (!(Math.abs(wall) < DATE_LIMIT - 400 * DAY)) return NaN;
    if (typeof said === 'number') {
      return isLenient || (said >= -13 * HOUR && said <= 14 * HOUR && isExact(reading, wall)) ? wall - said : NaN;
    }
    const { zone, isSummer } = said;
    const time = wall - (isSummer === undefined ? offsetOfWall(wall, zone) : offsetOfName(wall, zone, isSummer));
    // A name fixes the offset, so only without one can a wall time fall in a gap.
    return isLenient || isExact(reading, isSummer === undefined ? time + zone.offsetAt(time) : wall) ? time : NaN;
  };
}
