import { DAY_AND_MONTH, patternFrom } from '../../locale/label-patterns.js';
import { DAY } from '../../time/instant.js';
import type { Tier } from '../../timeline/format.js';
import type { Samples } from '../samples.js';
import { unquoted } from '../slips.js';
import { Lexicon } from './lexicon.js';
import type { Kind } from './reading.js';

const NUMERIC_DATE = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
const NUMERIC_DAY = { month: 'numeric', day: 'numeric' } as const;
const WEEKDAY_DATE = { ...NUMERIC_DATE, weekday: 'short' } as const;
const SHORT_DATE = { dateStyle: 'short' } as const;
const SHORT_TIME = { timeStyle: 'short' } as const;

/** What the locale and the opener lead us to expect of an example. */
export interface Setting {
  readonly samples: Samples;
  readonly lexicon: Lexicon;
  /** In the locale's calendar, counting on through its eras. */
  readonly thisYear: number;
  /** The locale's order of `y`, `M` and `d` in numbers. */
  readonly order: string;
  /** The same beside a weekday, where Maltese and others have another. */
  readonly weekdayOrder: string;
  /** What stands between those numbers. */
  readonly separator: string;
  readonly isDayFirst: boolean;
  /** The side of the day on which a month's name stands. */
  readonly monthSide: -1 | 1;
  readonly padsDates: boolean;
  readonly hasDottedClock: boolean;
  /** What a bare number on this tier is likely to be, the likeliest first. */
  readonly tierKinds: readonly Kind[];
  readonly fiscalFirst: boolean;
}

function kindsOf({ unit, interval }: Tier): Kind[] {
  const ofMonths: Kind = interval === 3 ? 'quarter' : interval === 6 ? 'half' : 'month';
  const kinds: Record<Tier['unit'], Kind[]> = {
    seconds: ['second'],
    minutes: ['minute'],
    hours: ['hour'],
    days: ['day'],
    weeks: ['week', 'day'],
    thirds: ['day'],
    months: [ofMonths, 'month'],
    'fiscal-quarters': ['fiscalQuarter'],
    years: ['year'],
    'fiscal-years': ['fiscalYear'],
    periods: ['count'],
  };
  return kinds[unit];
}

export function settingOf(samples: Samples): Setting {
  const { tier, conventions } = samples;
  const lettersOf = (options: Intl.DateTimeFormatOptions): string => unquoted(patternFrom(options, conventions.tag));
  const orderOf = (options: Intl.DateTimeFormatOptions): string =>
    [...new Set(lettersOf(options).match(/[yMd]/g))].join('');
  const order = orderOf(NUMERIC_DATE);
  return {
    samples,
    lexicon: new Lexicon(samples),
    thisYear: conventions.calendar.dateOf(Math.floor(Date.now() / DAY)).year,
    order,
    weekdayOrder: orderOf(WEEKDAY_DATE),
    separator: /[./-]/.exec(lettersOf(NUMERIC_DATE))?.[0] ?? '.',
    isDayFirst: (order.startsWith('y') ? orderOf(NUMERIC_DAY) : order).startsWith('d'),
    monthSide: /d.*[ML]/.test(lettersOf(DAY_AND_MONTH)) ? 1 : -1,
    padsDates: lettersOf(SHORT_DATE).includes('dd'),
    hasDottedClock: lettersOf(SHORT_TIME).includes('.m'),
    tierKinds: tier ? kindsOf(tier) : [],
    fiscalFirst: !!tier?.unit.startsWith('fiscal'),
  };
}
