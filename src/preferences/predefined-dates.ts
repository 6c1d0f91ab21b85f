import { DAY_AND_MONTH, MONTH_AND_YEAR, WEEKDAY_AND_DAY, type PatternSource } from '../locale/label-patterns.js';
import type { coreMessages } from '../messages/core.js';

/** Stored preferences refer to these ids, so an id and its meaning never change. */
export const PREDEFINED_DATES: Record<string, [description: keyof typeof coreMessages, pattern: PatternSource]> = {
  'short-date': ['shortDate', { dateStyle: 'short' }],
  'medium-date': ['mediumDate', { dateStyle: 'medium' }],
  'long-date': ['longDate', { dateStyle: 'long' }],
  'full-date': ['fullDate', { dateStyle: 'full' }],
  'weekday-date': ['weekdayAndDate', WEEKDAY_AND_DAY],
  'day-month': ['dayAndMonth', DAY_AND_MONTH],
  'month-year': ['monthAndYear', MONTH_AND_YEAR],
  year: ['year', { year: 'numeric' }],
  week: ['weekNumber', "'W'w"],
  'year-week': ['yearAndWeek', "YYYY-'W'ww"],
  'date-time': ['dateAndTime', { dateStyle: 'short', timeStyle: 'short' }],
  time: ['time', { timeStyle: 'short' }],
  'iso-date': ['isoDate', 'yyyy-MM-dd'],
  'iso-date-time': ['isoDateAndTime', "yyyy-MM-dd'T'HH:mm:ssXXX"],
};
