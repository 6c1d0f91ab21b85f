import type { Calendar, CalendarType } from './calendar.js';
import { buddhist, gregorian, japanese } from './gregorian.js';
import { hebrew, persian, ummAlQura } from './intl-calendar.js';
import { memoize } from './memoize.js';

const MAKERS: Record<CalendarType, () => Calendar> = {
  gregory: () => gregorian,
  buddhist: () => buddhist,
  japanese: () => japanese,
  persian,
  hebrew,
  'islamic-umalqura': ummAlQura,
};

export function isCalendarType(type: string): type is CalendarType {
  return Object.hasOwn(MAKERS, type);
}

export const calendarOf = memoize(8, (type: CalendarType) => MAKERS[type]());
