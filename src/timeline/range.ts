import type { Names } from '../locale/names.js';
import { DAY, HOUR, MINUTE, SECOND } from '../time/instant.js';
import { memoize } from '../time/memoize.js';
import { wallTimeOf, type WallTime } from '../time/wall-time.js';
import type { Span } from '../time/working-time.js';
import type { Division } from './division.js';
import { isClockUnit } from './format.js';
import { joinTexts, type Piece } from './pieces.js';
import type { AxisConventions } from './settings.js';

const CLOCK = { hour: 'numeric', minute: '2-digit' } as const;

const STYLES = {
  seconds: { ...CLOCK, second: '2-digit' },
  clock: CLOCK,
  days: { month: 'short', day: 'numeric' },
  dates: { year: 'numeric', month: 'short', day: 'numeric' },
  months: { year: 'numeric', month: 'short' },
  years: { year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

type Style = keyof typeof STYLES;

/** The largest part in which a range's two ends differ, which decides how a locale writes it. */
type Difference = 'none' | 'minute' | 'halfDay' | 'day' | 'month' | 'year' | 'era';

export type RangeShape = `${Style} ${Difference}`;

const LETTERS: Record<string, string> = {
  era: 'G',
  year: 'y',
  month: 'M',
  day: 'd',
  dayPeriod: 'a',
  minute: 'm',
  second: 's',
  h11: 'K',
  h12: 'h',
  h23: 'H',
  h24: 'k',
};

const SHORTEST_DAY = 23 * HOUR;
// Shorter than a year in any calendar, and longer than eleven months.
const ABOUT_A_YEAR = 350 * DAY;

function styleOf(division: Division, span: Span, { zone, calendar }: AxisConventions): Style {
  const { unit, isDelayed } = division;
  if (isClockUnit(unit)) return unit === 'seconds' ? 'seconds' : 'clock';
  if (unit === 'periods' && span.end - span.start < SHORTEST_DAY) return 'clock';
  if (unit === 'days' || unit === 'weeks' || unit === 'thirds') return 'days';
  if (unit === 'periods' || isDelayed) return span.end - span.start < ABOUT_A_YEAR ? 'days' : 'dates';
  return unit.endsWith('years') && !wallTimeOf(span.start, zone, calendar).month ? 'years' : 'months';
}

/** How to write an interval, of which `part` is shown. */
export function rangeShapeOf(division: Division, span: Span, part: Span, conventions: AxisConventions): RangeShape {
  const { zone, calendar } = conventions;
  const style = styleOf(division, span, conventions);
  if (style === 'seconds' || style === 'clock') {
    const halfDayOf = (time: number): number => Math.floor((time + zone.offsetAt(time)) / (12 * HOUR));
    return `${style} ${halfDayOf(part.start) === halfDayOf(part.end) ? 'minute' : 'halfDay'}`;
  }
  const first = wallTimeOf(part.start, zone, calendar);
  const last = wallTimeOf(part.end - 1, zone, calendar);
  const eraOf = ({ year, day }: WallTime): number => calendar.eraOf(year, day);
  if (style !== 'days' && eraOf(first) !== eraOf(last)) return `${style} era`;
  if (first.year !== last.year) return `${style} ${style === 'days' ? 'month' : 'year'}`;
  if (first.month !== last.month && style !== 'years') return `${style} month`;
  return `${style} ${first.day !== last.day && (style === 'days' || style === 'dates') ? 'day' : 'none'}`;
}

function monthPiece(name: string, names: Names): Piece {
  for (const [width, count] of [
    ['short', 3],
    ['long', 4],
  ] as const) {
    if (names.months(width).includes(name)) return { letter: 'M', count };
    if (names.standaloneMonths(width).includes(name)) return { letter: 'L', count };
  }
  // Mongolian ranges have Roman numerals.
  return names.standaloneMonths('narrow').includes(name) ? { token: 'monthLetter' } : { letter: 'M', count: 3 };
}

const formatsOf = memoize(8, (tag: string) =>
  memoize(8, (options: string) => new Intl.DateTimeFormat(tag, JSON.parse(options))),
);

/**
 * The pattern of a shape, inferred from what `Intl` prints for sample dates. Only the order and the separators are
 * taken from there, so that names, digits and the calendar are those of every other label.
 */
export function rangePieces(shape: RangeShape, conventions: AxisConventions): Piece[] {
  const [style, difference] = shape.split(' ') as [Style, Difference];
  const { tag, calendar, names, digits } = conventions;
  const twoWholeDates = (): Piece[] => {
    const single = rangePieces(`${style} none`, conventions);
    return joinTexts([...single, ' – ', { token: 'end' }, ...single]);
  };
  if (difference === 'era') return twoWholeDates();
  const format = formatsOf(tag)(JSON.stringify({ ...STYLES[style], calendar: calendar.type, timeZone: 'UTC' }));
  // Every number of the first date has one digit, so that padding shows.
  const { year } = calendar.dateOf(19_400);
  const dateAt = (years: number, month: number, day: number): number =>
    calendar.dayOf(year + years, month, day) * DAY + 8 * HOUR + 5 * MINUTE + 6 * SECOND;
  const start = dateAt(0, 1, 3);
  const end = {
    none: start,
    minute: start + HOUR + MINUTE,
    halfDay: start + 7 * HOUR,
    day: dateAt(0, 1, 5),
    month: dateAt(0, 2, 5),
    year: dateAt(1, 2, 5),
  }[difference];
  const parts: (Intl.DateTimeFormatPart & { source?: string })[] =
    end === start ? format.formatToParts(start) : format.formatRangeToParts(start, end);

  const pieceOf = ({ type, value }: Intl.DateTimeFormatPart): Piece => {
    const letter = LETTERS[type === 'hour' ? (format.resolvedOptions().hourCycle ?? '') : type];
    if (!letter) return value.replace(/\s/g, ' ');
    if (type === 'month' && /\p{L}/u.test(value)) return monthPiece(value, names);
    const sample = type === 'hour' ? parts.find((part) => part.type === type)?.value : value;
    return { letter, count: sample?.startsWith(digits[0] as string) ? 2 : 1 };
  };
  const pieces = parts.map(pieceOf);
  const turn = parts.findIndex(({ source }) => source === 'endRange');
  // In Persian, `Intl` prints only the first month of a range in any calendar but the Gregorian.
  if (turn < 0 && end !== start) return twoWholeDates();
  if (turn > 0) pieces.splice(turn, 0, { token: 'end' });
  return joinTexts(pieces);
}
