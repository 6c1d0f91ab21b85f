import { FIRST_TIME, LAST_TIME, WEEK, type Time } from '../time/instant.js';
import { instantOf } from '../time/instant-of.js';
import type { Zone } from '../time/zone.js';
import type { TierSteps } from './format.js';

/** One of the host's own named spans. `end` is exclusive. */
export interface Period {
  readonly start: Time;
  readonly end: Time;
  readonly name: string;
}

export interface PeriodList {
  /** What users know the list by, such as `Sprints`. */
  readonly name: string;
  /** In any order. Periods may leave gaps, but not overlap. */
  readonly list: readonly Period[];
}

/** Lists of periods, under the keys by which tiers refer to them. */
export type Periods = Readonly<Record<string, PeriodList>>;

export interface SortedPeriod extends Period {
  readonly start: number;
  readonly end: number;
}

export interface SortedPeriodList extends PeriodList {
  readonly list: readonly SortedPeriod[];
}

export type SortedPeriods = Readonly<Record<string, SortedPeriodList>>;

const MAX_PERIODS = 100_000;

const alreadyRead = new WeakSet<Periods>();

function readList(key: string, periods: readonly Period[], zone: Zone): readonly SortedPeriod[] {
  const list = Array.from(periods, (period: Period | undefined) => {
    const name = String(period?.name ?? '');
    const title = `period "${name}" in ${key}`;
    const start = instantOf(period?.start, zone, `start of ${title}`);
    const end = instantOf(period?.end, zone, `end of ${title}`);
    if (end <= start) throw new RangeError(`Invalid ${title}: its end is not after its start`);
    if (start < FIRST_TIME - WEEK || end > LAST_TIME + WEEK) {
      throw new RangeError(`Invalid ${title}: it is outside the limit of years 1 to 9999`);
    }
    return Object.freeze({ start, end, name });
  });
  list.sort((a, b) => a.start - b.start);
  list.forEach(({ start, name }, index) => {
    const before = list[index - 1];
    if (before && before.end > start) {
      throw new RangeError(`Invalid periods in ${key}: "${before.name}" and "${name}" overlap`);
    }
  });
  return Object.freeze(list);
}

/** Checks and sorts a copy. Given its own result, it hands that back at no cost. */
export function readPeriods(periods: Periods, zone: Zone): SortedPeriods {
  if (alreadyRead.has(periods)) return periods as SortedPeriods;
  const shape = 'Invalid periods: expected { key: { name, list } }';
  if (!periods || typeof periods !== 'object' || Array.isArray(periods)) throw new TypeError(shape);
  let count = 0;
  const entries = Object.entries(periods).map(([key, value]: [string, PeriodList | undefined]) => {
    if (!Array.isArray(value?.list)) throw new TypeError(`${shape}, but ${key} has no list`);
    count += value.list.length;
    if (count > MAX_PERIODS) throw new RangeError('Invalid periods: they are over the limit of 100,000');
    return [key, Object.freeze({ name: String(value.name ?? key), list: readList(key, value.list, zone) })] as const;
  });
  const sorted = Object.freeze(Object.fromEntries(entries));
  alreadyRead.add(sorted);
  return sorted;
}

export function periodListOf({ unit, periods: key }: TierSteps, periods: SortedPeriods): SortedPeriodList | undefined {
  return unit === 'periods' && key !== undefined && Object.hasOwn(periods, key) ? periods[key] : undefined;
}
