import type { Calendar } from './calendar.js';
import { floorMod, weekdayOf } from './instant.js';

export interface WeekRule {
  /** 1 for Monday to 7 for Sunday. */
  readonly firstDayOfWeek: number;
  readonly minimalDaysInFirstWeek: number;
}

export const ISO_WEEK: WeekRule = { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4 };

export function startOfWeek(day: number, rule: WeekRule): number {
  return day - floorMod(weekdayOf(day) - rule.firstDayOfWeek, 7);
}

/** Where week 1 of the month or year that begins on `periodStart` begins. */
export function startOfFirstWeek(periodStart: number, rule: WeekRule): number {
  return startOfWeek(periodStart + rule.minimalDaysInFirstWeek - 1, rule);
}

/** 0 for the days before week 1. */
export function weekNumber(day: number, periodStart: number, rule: WeekRule): number {
  return Math.floor((day - startOfFirstWeek(periodStart, rule)) / 7) + 1;
}

/** The year to which the week of `day` belongs: near New Year, the one before or after its own. */
export function weekYearOf(day: number, calendar: Calendar, rule: WeekRule): number {
  return calendar.dateOf(startOfWeek(day, rule) + 7 - rule.minimalDaysInFirstWeek).year;
}
