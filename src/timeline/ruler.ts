import { startOfMonth } from '../time/calendar.js';
import { DAY, floorMod, HOUR, MINUTE, SECOND, WEEK } from '../time/instant.js';
import { startOfWeek } from '../time/week.js';
import type { Unit } from './format.js';
import type { AxisConventions } from './settings.js';

/** Marks that recur every `size` from `phase`, both in months or both in milliseconds of wall time. */
export interface Marks {
  readonly inMonths: boolean;
  readonly size: number;
  readonly phase: number;
}

/** Numbers the wall-clock units of one kind, from the unit's origin. */
export interface Ruler extends Marks {
  indexAt(wall: number): number;
  wallAt(index: number): number;
}

const MEAN_MONTH = (365.2425 * DAY) / 12;

export const UNIT_LENGTHS: Record<Unit, number> = {
  seconds: SECOND,
  minutes: MINUTE,
  hours: HOUR,
  days: DAY,
  weeks: WEEK,
  months: MEAN_MONTH,
  'fiscal-quarters': 3 * MEAN_MONTH,
  years: 12 * MEAN_MONTH,
  'fiscal-years': 12 * MEAN_MONTH,
};

function clockRuler(size: number, phase: number): Ruler {
  return {
    inMonths: false,
    size,
    phase,
    indexAt: (wall) => Math.floor((wall - phase) / size),
    wallAt: (index) => phase + index * size,
  };
}

function monthRuler({ calendar }: AxisConventions): Ruler {
  return {
    inMonths: true,
    size: 1,
    phase: 0,
    indexAt(wall) {
      const { year, month } = calendar.dateOf(Math.floor(wall / DAY));
      return calendar.monthsBefore(year) + month;
    },
    wallAt: (index) => startOfMonth(calendar, index) * DAY,
  };
}

/** Years and their parts. A thirteenth month counts with the twelfth, so that they keep their place in the year. */
function yearPartRuler({ calendar }: AxisConventions, size: number, phase: number): Ruler {
  return {
    inMonths: true,
    size,
    phase,
    indexAt(wall) {
      const { year, month } = calendar.dateOf(Math.floor(wall / DAY));
      return Math.floor((12 * year + Math.min(month, 11) - phase) / size);
    },
    wallAt(index) {
      const months = phase + index * size;
      return calendar.dayOf(Math.floor(months / 12), floorMod(months, 12), 1) * DAY;
    },
  };
}

export function rulerOf(unit: Unit, conventions: AxisConventions): Ruler {
  const { origin, zone, week, fiscalOffset } = conventions;
  const originDay = origin === undefined ? 0 : Math.floor((origin + zone.offsetAt(origin)) / DAY);
  switch (unit) {
    case 'days':
      return clockRuler(DAY, originDay * DAY);
    case 'weeks':
      return clockRuler(WEEK, startOfWeek(originDay, week) * DAY);
    case 'months':
      return monthRuler(conventions);
    case 'years':
      return yearPartRuler(conventions, 12, 0);
    case 'fiscal-quarters':
      return yearPartRuler(conventions, 3, fiscalOffset);
    case 'fiscal-years':
      return yearPartRuler(conventions, 12, fiscalOffset);
    default:
      return clockRuler(UNIT_LENGTHS[unit], 0);
  }
}
