import type { Calendar, CalendarDate } from './calendar.js';

/** 15 October 1582, the first Gregorian day. The day before it is 4 October in the Julian calendar. */
export const CUTOVER_DAY = -141_427;

// Years are reckoned from 1 March here, which puts the leap day last.
const GREGORIAN_MARCH_OF_0 = -719_468;
const JULIAN_MARCH_OF_0 = -719_470;

function dateOf(day: number): CalendarDate {
  let julianDays = day - JULIAN_MARCH_OF_0;
  if (day >= CUTOVER_DAY) {
    // Putting back the leap days that centuries drop leaves plain four-year cycles.
    const days = day - GREGORIAN_MARCH_OF_0;
    const centuries = ((4 * days + 3) / 146_097) | 0;
    julianDays = days + centuries - (centuries >> 2);
  }
  const year = Math.floor((4 * julianDays + 3) / 1461) | 0;
  const sinceMarch = (julianDays - 365 * year - (year >> 2)) | 0;
  const month = ((5 * sinceMarch + 2) / 153) | 0;
  const dayOfMonth = sinceMarch - (((153 * month + 2) / 5) | 0) + 1;
  const isNextYear = month >= 10;
  return { year: isNextYear ? year + 1 : year, month: isNextYear ? month - 10 : month + 2, dayOfMonth };
}

function dayOf(year: number, month: number, dayOfMonth: number): number {
  const years = month < 2 ? year - 1 : year;
  const days = 365 * years + Math.floor(years / 4) + Math.floor((153 * ((month + 10) % 12) + 2) / 5) + dayOfMonth - 1;
  const gregorianDay = GREGORIAN_MARCH_OF_0 + days - Math.floor(years / 100) + Math.floor(years / 400);
  return gregorianDay >= CUTOVER_DAY ? gregorianDay : JULIAN_MARCH_OF_0 + days;
}

export const gregorian: Calendar = {
  type: 'gregory',
  dateOf,
  dayOf,
  monthsBefore: (year) => 12 * year,
  eraOf: (year) => (year > 0 ? 1 : 0),
  yearOfEra: (year) => (year > 0 ? year : 1 - year),
  monthNameOf: (_year, month) => month,
};

const BUDDHIST_LEAD = 543;

export const buddhist: Calendar = {
  ...gregorian,
  type: 'buddhist',
  dateOf(day) {
    const { year, month, dayOfMonth } = dateOf(day);
    return { year: year + BUDDHIST_LEAD, month, dayOfMonth };
  },
  dayOf: (year, month, dayOfMonth) => dayOf(year - BUDDHIST_LEAD, month, dayOfMonth),
};

/** The first days of Meiji, Taisho, Showa, Heisei and Reiwa, which are eras 1 to 5. Era 0 counts Gregorian years. */
export const JAPANESE_ERA_STARTS = [-37_255, -20_974, -15_713, 6947, 18_017];

const japaneseEraOf = (day: number): number => JAPANESE_ERA_STARTS.filter((start) => start <= day).length;
const eraStartOf = (day: number): number | undefined => JAPANESE_ERA_STARTS[japaneseEraOf(day) - 1];

export const japanese: Calendar = {
  ...gregorian,
  type: 'japanese',
  eraOf: (_year, day) => japaneseEraOf(day),
  eraStartOf,
  yearOfEra(year, day) {
    const start = eraStartOf(day);
    return start === undefined ? year : year - dateOf(start).year + 1;
  },
};
