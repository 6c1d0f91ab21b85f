import { localeOf } from '../locale/locale.js';
import { namesOf, type Names } from '../locale/names.js';
import type { Calendar } from '../time/calendar.js';
import type { WeekRule } from '../time/week.js';
import type { Zone } from '../time/zone.js';

/** All that a pattern's meaning depends on. */
export interface Conventions {
  readonly tag: string;
  readonly zone: Zone;
  readonly calendar: Calendar;
  readonly week: WeekRule;
  readonly digits: readonly string[];
  readonly names: Names;
  /** The months are the user's, so `M` prints them even where it stands alone. */
  readonly hasOwnMonths?: boolean;
  /** Zone names that come before the locale's: id, long and short standard name, long and short summer name. */
  readonly zoneStrings?: readonly (readonly string[])[];
}

export function conventionsOf(locale: string, zone: Zone): Conventions {
  const { regionalTag: tag, calendar, week, digits } = localeOf(locale);
  return { tag, zone, calendar, week, digits, names: namesOf(tag, calendar.type) };
}
