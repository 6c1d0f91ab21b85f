import type { WeekRule } from '../time/week.js';

// CLDR's week data. `Intl` has no minimal days, and not every engine has the rest.
const SUNDAY_FIRST =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY_FIRST = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const FOUR_DAYS_IN_FIRST_WEEK =
  'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';
const WEEKENDS: [regions: string, days: number[]][] = [
  ['BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE', [5, 6]],
  ['AF', [4, 5]],
  ['IR', [5]],
  ['IN UG', [7]],
];

export function weekRuleOf(region: string): WeekRule {
  return {
    firstDayOfWeek: SUNDAY_FIRST.includes(region) ? 7 : SATURDAY_FIRST.includes(region) ? 6 : region === 'MV' ? 5 : 1,
    minimalDaysInFirstWeek: FOUR_DAYS_IN_FIRST_WEEK.includes(region) ? 4 : 1,
  };
}

export function weekendOf(region: string): readonly number[] {
  return WEEKENDS.find(([regions]) => regions.includes(region))?.[1] ?? [6, 7];
}
