import type { Translate } from '../../../messages/catalog.js';
import type { menuMessages } from '../../../messages/menu.js';
import { familyOf, kindOf, type Family, type Step } from '../../../preferences/quick/kinds.js';
import { periodListOf } from '../../../timeline/periods.js';
import type { MenuRequest } from './request.js';

interface Wording {
  readonly translate: Translate<typeof menuMessages>;
  readonly request: MenuRequest;
}

export const FAMILY_NAMES: Record<Exclude<Family, 'periods'>, keyof typeof menuMessages> = {
  seconds: 'menuSeconds',
  minutes: 'menuMinutes',
  hours: 'menuHours',
  shifts: 'menuShifts',
  days: 'menuDays',
  weeks: 'menuWeeks',
  sprints: 'menuSprints',
  thirds: 'menuThirds',
  months: 'menuMonths',
  quarters: 'menuQuarters',
  'fiscal-quarters': 'menuFiscalQuarters',
  halves: 'menuHalves',
  years: 'menuYears',
  'fiscal-years': 'menuFiscalYears',
};

/** `Months`, the host's name for its periods, or `Years × 10`. */
export function tierName(step: Step, { translate, request }: Wording): string {
  const family = familyOf(step);
  if (family === 'periods') return periodListOf(step, request.conventions.periods)?.name || (step.periods ?? '');
  const name = translate(FAMILY_NAMES[family]);
  return kindOf(step) === family ? name : `${name} × ${step.interval.toLocaleString(request.language)}`;
}
