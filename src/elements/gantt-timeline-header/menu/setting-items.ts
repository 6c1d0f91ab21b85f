import { localeOf } from '../../../locale/locale.js';
import { labelPattern } from '../../../preferences/named-labels.js';
import type { UserSettings } from '../../../preferences/settings.js';
import { ISO_WEEK, type WeekRule } from '../../../time/week.js';
import type { Command } from '../../../ui/menu/items.js';
import type { MenuRequest } from './request.js';
import type { Session } from './session.js';

const SUNDAY_WEEK: WeekRule = { firstDayOfWeek: 7, minimalDaysInFirstWeek: 1 };

function isIso({ firstDayOfWeek, minimalDaysInFirstWeek }: WeekRule): boolean {
  return firstDayOfWeek === ISO_WEEK.firstDayOfWeek && minimalDaysInFirstWeek === ISO_WEEK.minimalDaysInFirstWeek;
}

/** The host's or the locale's weeks, unless they are ISO's too: then the most common others. */
function otherWeeks({ header, conventions }: MenuRequest): UserSettings {
  const { week } = localeOf(conventions.tag);
  const usual = {
    firstDayOfWeek: header.firstDayOfWeek ?? week.firstDayOfWeek,
    minimalDaysInFirstWeek: header.minimalDaysInFirstWeek ?? week.minimalDaysInFirstWeek,
  };
  return isIso(usual) ? SUNDAY_WEEK : { firstDayOfWeek: undefined, minimalDaysInFirstWeek: undefined };
}

export function settingItems(session: Session): Command[] {
  const { request, translate } = session;
  const { conventions, hiding } = request;
  const checkbox = (label: string, checked: boolean, changes: UserSettings): Command => {
    return { label, checked, run: () => session.set(label, changes) };
  };
  const hasIsoWeeks = isIso(conventions.week);
  const has24Hours = /^[Hk]+$/.test(labelPattern('hour-short', conventions.tag));
  return [
    checkbox(translate('menuIsoWeeks'), hasIsoWeeks, hasIsoWeeks ? otherWeeks(request) : ISO_WEEK),
    checkbox(translate('menu24HourClock'), has24Hours, { hourCycle: has24Hours ? 'h12' : 'h23' }),
    ...(hiding === undefined
      ? []
      : [checkbox(translate('menuHideNonWorkingTime'), hiding, { hideNonWorkingTime: !hiding })]),
  ];
}
