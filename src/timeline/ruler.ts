import { startOfMonth, type Calendar } from '../time/calendar.js';
import { CUTOVER_DAY } from '../time/gregorian.js';
import { DAY, floorMod, HOUR, MINUTE, SECOND, WEEK } from '../time/instant.js';
import { startOfWeek } from '../time/week.js';
import type { Unit } from './format.js';
import type { From } from './from.js';
import type { AxisConventions } from './settings.js';

/** Marks that recur every `size` from `phase`, both in thirds of a month or both in milliseconds of wall time. */
export interface Marks {
  readonly inMonths: boolean;
  readonly size: number;
  readonly phase: number;
  /** For marks in months, the milliseconds by which each comes after the start of its month or third. */
  readonly delay: number;
}

/** Numbers the wall-clock units of one kind, from the unit's origin. */
export interface Ruler extends Marks {
  indexAt(wall: number): number;
  wallAt(index: number): number;
}

/** A month, in the measure of marks. */
export const MONTH = 3;

const MEAN_MONTH = (365.2425 * DAY) / 12;

export const UNIT_LENGTHS: Record<Unit, number> = {
  seconds: SECOND,
  minutes: MINUTE,
  hours: HOUR,
  days: DAY,
  weeks: WEEK,
  thirds: MEAN_MONTH / 3,
  months: MEAN_MONTH,
  'fiscal-quarters': 3 * MEAN_MONTH,
  years: 12 * MEAN_MONTH,
  'fiscal-years': 12 * MEAN_MONTH,
  // For want of their list.
  periods: MEAN_MONTH,
};

/** 0, 1 or 2. */
export function thirdOf(dayOfMonth: number): number {
  return Math.min(Math.floor((dayOfMonth - 1) / 10), 2);
}

/** The day, or the first one after the ten that October 1582 lacks. */
function existingDay(calendar: Calendar, year: number, month: number, dayOfMonth: number): number {
  const day = calendar.dayOf(year, month, dayOfMonth);
  return calendar.dateOf(day).dayOfMonth === dayOfMonth ? day : CUTOVER_DAY;
}

function clockRuler(size: number, phase: number): Ruler {
  return {
    inMonths: false,
    size,
    phase,
    delay: 0,
    indexAt: (wall) => Math.floor((wall - phase) / size),
    wallAt: (index) => phase + index * size,
  };
}

/** Steps of `size` thirds. `firstDay`, if there is one, begins step 0 and gives the others their day of the month. */
function monthRuler(calendar: Calendar, size: number, time: number, firstDay?: number): Ruler {
  const first = firstDay === undefined ? { year: 0, month: 0, dayOfMonth: 1 } : calendar.dateOf(firstDay);
  const firstThird = size < MONTH ? thirdOf(first.dayOfMonth) : 0;
  const laterDays = first.dayOfMonth - 1 - 10 * firstThird;
  const phase = (calendar.monthsBefore(first.year) + first.month) * MONTH + firstThird;
  return {
    inMonths: true,
    size,
    phase,
    delay: laterDays * DAY + time,
    indexAt(wall) {
      const { year, month, dayOfMonth } = calendar.dateOf(Math.floor((wall - time) / DAY));
      const third = thirdOf(dayOfMonth - laterDays);
      return Math.floor(((calendar.monthsBefore(year) + month) * MONTH + Math.max(third, -1) - phase) / size);
    },
    wallAt(index) {
      const thirds = phase + index * size;
      const monthStart = startOfMonth(calendar, Math.floor(thirds / MONTH));
      const dayOfMonth = 1 + 10 * floorMod(thirds, MONTH) + laterDays;
      if (dayOfMonth === 1) return monthStart * DAY + time;
      const { year, month } = calendar.dateOf(monthStart);
      return existingDay(calendar, year, month, dayOfMonth) * DAY + time;
    },
  };
}

/** Years and their parts. A thirteenth month counts with the twelfth, so that they keep their place in the year. */
function yearPartRuler(calendar: Calendar, months: number, firstMonth: number, time: number): Ruler {
  return {
    inMonths: true,
    size: months * MONTH,
    phase: firstMonth * MONTH,
    delay: time,
    indexAt(wall) {
      const { year, month } = calendar.dateOf(Math.floor((wall - time) / DAY));
      return Math.floor((12 * year + Math.min(month, 11) - firstMonth) / months);
    },
    wallAt(index) {
      const month = firstMonth + index * months;
      return calendar.dayOf(Math.floor(month / 12), floorMod(month, 12), 1) * DAY + time;
    },
  };
}

// The place of Adar, before which a Hebrew leap year has its extra month.
const LEAP_MONTH = 5;

/** Years from one anniversary of `firstDay` to the next. */
function anniversaryRuler(calendar: Calendar, firstDay: number, time: number): Ruler {
  const { year, month, dayOfMonth } = calendar.dateOf(firstDay);
  const monthsIn = (year: number): number => calendar.monthsBefore(year + 1) - calendar.monthsBefore(year);
  const wallAt = (index: number): number => {
    const moved = Math.max(month + monthsIn(year + index) - monthsIn(year), LEAP_MONTH);
    return existingDay(calendar, year + index, month < LEAP_MONTH ? month : moved, dayOfMonth) * DAY + time;
  };
  return {
    inMonths: true,
    size: 12 * MONTH,
    phase: (12 * year + month) * MONTH,
    delay: (dayOfMonth - 1) * DAY + time,
    indexAt(wall) {
      const index = calendar.dateOf(Math.floor(wall / DAY)).year - year;
      return wall < wallAt(index) ? index - 1 : index;
    },
    wallAt,
  };
}

export function originDayOf({ origin, zone }: AxisConventions): number {
  return origin === undefined ? 0 : Math.floor((origin + zone.offsetAt(origin)) / DAY);
}

export function rulerOf(unit: Unit, conventions: AxisConventions, from?: From): Ruler {
  const { calendar, week, fiscalOffset } = conventions;
  const day = from?.day;
  const time = from?.millisOfDay ?? 0;
  switch (unit) {
    case 'weeks':
      return clockRuler(WEEK, (day ?? startOfWeek(originDayOf(conventions), week)) * DAY + time);
    case 'thirds':
      return monthRuler(calendar, 1, time, day);
    case 'months':
      return monthRuler(calendar, MONTH, time, day);
    case 'fiscal-quarters':
      if (day !== undefined) return monthRuler(calendar, 3 * MONTH, time, day);
      return yearPartRuler(calendar, 3, fiscalOffset, time);
    case 'years':
    case 'fiscal-years':
      if (day !== undefined) return anniversaryRuler(calendar, day, time);
      return yearPartRuler(calendar, 12, unit === 'years' ? 0 : fiscalOffset, time);
    default: {
      const usualDay = from || unit === 'days' ? originDayOf(conventions) : 0;
      return clockRuler(UNIT_LENGTHS[unit], (day ?? usualDay) * DAY + time);
    }
  }
}
