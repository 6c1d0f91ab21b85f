export type { NativeTime as Time, Time as TimeLike } from '../time/instant.js';
export type { Tier, TimelineFormat, Unit } from './format.js';
export { timelineIntervals, type IntervalOptions } from './intervals.js';
export type { Period, PeriodList, Periods } from './periods.js';
export type { CalendarSettings } from './settings.js';
export type { Interval, Intervals } from './track.js';
export {
  workingCalendar,
  type Holiday,
  type WorkingCalendar,
  type WorkingCalendarOptions,
} from './working-calendar.js';
