import { quote } from '../locale/intl-pattern.js';
import {
  DAY_AND_MONTH,
  MONTH_AND_YEAR,
  patternFrom,
  WEEKDAY_AND_DAY,
  type PatternSource,
} from '../locale/label-patterns.js';
import { localeOf } from '../locale/locale.js';
import { namesOf } from '../locale/names.js';
import { labelWord, type LabelWords } from './label-words.js';

type Options = Intl.DateTimeFormatOptions;
type Writer = (locale: string) => string;

/** Stands between the names of labels that are shown together, as in `week-short+date`. */
export const NAME_JOINT = '+';

/** What stands between their patterns. Among Arabic digits, a dot would be a zero. */
export const jointOf = (locale: string): string => (/[٠۰]/.test(localeOf(locale).digits.join()) ? ' | ' : ' · ');

const DATE: Options = { ...DAY_AND_MONTH, year: 'numeric' };
const DAY_NAME: Options = { weekday: 'short', day: 'numeric' };
const CLOCK: Options = { hour: 'numeric', minute: '2-digit' };

function token(word: keyof LabelWords, tokens: string): Writer {
  return (locale) => `'${labelWord(word, locale).replace('#', tokens)}'`;
}

function weekNumber(word: keyof LabelWords): Writer {
  return (locale) => labelWord(word, locale).split('#').map(quote).join('w');
}

function withYear(part: Writer, year: Writer = () => 'y'): Writer {
  return (locale) => (/^(ja|zh)\b/.test(locale) ? [year, part] : [part, year]).map((write) => write(locale)).join(' ');
}

// Japan names a fiscal year after the year in which it begins.
function fiscalYear(digits = ''): Writer {
  return (locale) => token('fiscalYear', `{fiscal${/^ja\b/.test(locale) ? 'Start' : ''}Year${digits}}`)(locale);
}

const quarter = token('quarter', '{quarter}');
const quarterLong = token('quarterLong', '{quarter}');
const half = token('half', '{half}');
const fiscalQuarter = token('quarter', '{fiscalQuarter}');
const fiscalSpan = token('fiscalYear', '{fiscalStartYear:2}/{fiscalYear:2}');

// Where the clock has 24 hours, `15:00` says more than `15`; where it has 12, `3 PM` is as long.
const hour: Writer = (locale) => patternFrom(CLOCK, locale).replace(/([hK])(?:.| 'h' )mm/, '$1');
const hourShort: Writer = (locale) => /[Hk]+/.exec(hour(locale).replace(/'.*?'/g, ''))?.[0] ?? hour(locale);

// Japanese and Korean "letters" are numbers with a suffix, too wide for a letter's place.
const monthLetter: Writer = (locale) =>
  /\d/.test(namesOf(locale, localeOf(locale).calendar.type).standaloneMonths('narrow').join())
    ? 'M'
    : "'{monthLetter}'";

/** Stored preferences refer to these names, so a name and its meaning never change. */
const LABELS = {
  year: { year: 'numeric' },
  'year-number': 'y',
  'year-short': '’yy',
  'year-count': token('year', '{n}'),
  'fiscal-year': fiscalYear(),
  'fiscal-year-short': fiscalYear(':2'),
  'fiscal-span': fiscalSpan,
  'fiscal-span-number': "'{fiscalStartYear}/{fiscalYear:2}'",
  half,
  'half-year': withYear(half),
  // The predefined rows' quarters read the same in every language.
  q: "'Q{quarter}'",
  'q-year': "'Q{quarter}' y",
  quarter,
  'quarter-year': withYear(quarter),
  'quarter-long': quarterLong,
  'quarter-long-year': withYear(quarterLong),
  'fiscal-quarter': fiscalQuarter,
  'fiscal-quarter-long': token('quarterLong', '{fiscalQuarter}'),
  'fiscal-quarter-year': withYear(fiscalQuarter, fiscalYear(':2')),
  'fiscal-quarter-span': withYear(fiscalQuarter, fiscalSpan),
  month: 'LLLL',
  'month-short': 'LLL',
  'month-letter': monthLetter,
  'month-number': 'M',
  'month-year': MONTH_AND_YEAR,
  'month-short-year': { year: 'numeric', month: 'short' },
  'month-number-year': { year: 'numeric', month: 'numeric' },
  'month-count': token('month', '{n}'),
  week: weekNumber('week'),
  'week-short': weekNumber('weekShort'),
  'week-long': weekNumber('weekLong'),
  'week-iso': "YYYY-'W'ww",
  'week-count': token('weekLong', '{n}'),
  sprint: token('sprint', '{n}'),
  date: DATE,
  'date-number': { year: 'numeric', month: 'numeric', day: 'numeric' },
  'full-date': { ...DATE, weekday: 'short' },
  'weekday-date': WEEKDAY_AND_DAY,
  'day-month': DAY_AND_MONTH,
  'day-month-number': { month: 'numeric', day: 'numeric' },
  day: 'd',
  // `Intl` gives American English `13 Sun`, which no planner writes.
  'day-name': (locale) => patternFrom(DAY_NAME, locale).replace(/^d EEE$/, 'EEE d'),
  'day-letter': "'{weekdayLetter}' d",
  'day-count': token('day', '{n}'),
  weekday: 'EEEE',
  'weekday-short': 'EEE',
  'weekday-two-letters': "'{weekdayShort}'",
  'weekday-letter': "'{weekdayLetter}'",
  'date-clock': { ...DATE, ...CLOCK },
  'day-clock': { ...DAY_AND_MONTH, ...CLOCK },
  'weekday-clock': { weekday: 'short', ...CLOCK },
  clock: CLOCK,
  'clock-seconds': { ...CLOCK, second: '2-digit' },
  hour,
  'hour-short': hourShort,
  minute: 'mm',
  second: 'ss',
  range: "'{range}'",
  name: "'{name}'",
  count: "'{n}'",
  countdown: "'{nToFinish}'",
} satisfies Record<string, PatternSource | Writer>;

export type LabelName = keyof typeof LABELS;

/** A named label's pattern in one locale. A name from a later release has none. */
export function labelPattern(name: LabelName, locale: string): string;
export function labelPattern(name: string, locale: string): string | undefined;
export function labelPattern(name: string, locale: string): string | undefined {
  const parts = name.split(NAME_JOINT);
  if (!parts.every((part) => Object.hasOwn(LABELS, part))) return undefined;
  return parts
    .map((part): PatternSource | Writer => LABELS[part as LabelName])
    .map((source) => (typeof source === 'function' ? source(locale) : patternFrom(source, locale)))
    .join(jointOf(locale));
}
