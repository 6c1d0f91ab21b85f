import { startOfMonth, type Calendar } from '../../time/calendar.js';
import { JAPANESE_ERA_STARTS } from '../../time/gregorian.js';
import { floorMod, weekdayOf } from '../../time/instant.js';
import { startOfFirstWeek } from '../../time/week.js';
import type { Conventions } from '../conventions.js';

/** What a text said, by letter. `E`, `k` and `h` are kept as `u`, `H` and `K`; a month's number as `M`, its name as `L`. */
export type Reading = Partial<Record<string, number>>;

/** How late in the pattern a letter stands; 0 if it is absent. */
export type Rank = (letter: string) => number;

// Short of what a `Date` holds, in any calendar.
const GREATEST_YEAR = 260_000;

/** The rank of two fields that mean something only together. */
export function pairRank(rank: Rank, one: string, other: string): number {
  return rank(one) && rank(other) && Math.max(rank(one), rank(other));
}

/** The letter that places the day. Of those that could, the latest that is complete wins. */
function dayLetterOf(rank: Rank): string | undefined {
  const latest = (letters: string, rankOf: Rank): string | undefined =>
    [...letters].filter(rankOf).sort((one, other) => rankOf(other) - rankOf(one) || rank(other) - rank(one))[0];
  if (rank('Y') > rank('y')) return 'w';
  return (
    latest('dDWFw', (letter) => ('dD'.includes(letter) ? rank(letter) : pairRank(rank, letter, 'u'))) ??
    latest('WFw', (letter) => rank(letter) || (letter === 'F' ? rank('u') : 0))
  );
}

function placeOfMonth(calendar: Calendar, year: number, name: number): number {
  for (let month = 0; month < 13; month++) if (calendar.monthNameOf(year, month) === name) return month;
  // Only Adar has names that some years lack.
  return name === 5 ? 6 : 5;
}

/** Finds the day that a reading names, letting each number run over as a lenient calendar does; or NaN. */
export function compileDayResolver(rank: Rank, { calendar, week }: Conventions): (reading: Reading) => number {
  const letter = dayLetterOf(rank);
  const isWeekDate = rank('Y') > rank('y');
  const isMonthNamed = rank('L') > rank('M');
  const isWithinMonth = letter !== 'D' && letter !== 'w';
  const hasMonth = isWithinMonth && (isMonthNamed || rank('M') > 0);
  const epochYear = calendar.dateOf(0).year;
  if (!letter && ![...'GyML'].some(rank)) return () => 0;

  return ({ G, y, Y, M = 1, L = 0, d = 1, D = 1, W = 1, F = 1, w = 1, u = week.firstDayOfWeek }) => {
    // A Japanese year with no era lies in the present one.
    const eraStart =
      calendar.eraStartOf && (y ?? G) !== undefined && G !== 0 ? JAPANESE_ERA_STARTS.at((G ?? 0) - 1) : undefined;
    let year = (isWeekDate ? Y : y) ?? (eraStart ? 1 : epochYear);
    if (eraStart) year += calendar.dateOf(eraStart).year - 1;
    else if (G === 0 && calendar.type === 'gregory' && !isWeekDate) year = 1 - year;

    let month = !hasMonth ? 0 : isMonthNamed ? placeOfMonth(calendar, year, L) : M - 1;
    if (Math.abs(year) + Math.abs(month) / 12 > GREATEST_YEAR) return NaN;
    const months = calendar.monthsBefore(year) + month;
    if (month < 0 || month > 11) ({ year, month } = calendar.dateOf(startOfMonth(calendar, months)));
    if (letter === 'd') return calendar.dayOf(year, month, d);

    // Outside a week date, Java counts a weekday that is not 1 to 7 from Sunday.
    const weeksOver = Math.floor((u - 1) / 7);
    const weekday = weeksOver && !isWeekDate ? u - 1 : u;
    const onOrAfter = (day: number): number => day + floorMod(weekday - weekdayOf(day), 7);
    const first = calendar.dayOf(year, month, 1);
    if (letter === 'F') return onOrAfter(F < 0 ? startOfMonth(calendar, months + 1) + 7 * F : first + 7 * (F - 1));

    if (!letter) return first;
    // An era's first year and first month count their days and weeks from its start.
    const start =
      eraStart && y === 1 && (!isWithinMonth || calendar.dateOf(eraStart).month === month) ? eraStart : first;
    if (letter === 'D') return start + D - 1;
    return onOrAfter(startOfFirstWeek(start, week) + 7 * ((letter === 'W' ? W : w) - 1 + (isWeekDate ? weeksOver : 0)));
  };
}
