import { load, save } from './saved.js';

export type SettingName = 'locale' | 'timeZone' | 'calendar' | 'fiscalStart' | 'weekRule' | 'direction' | 'theme';
export type Settings = Record<SettingName, string>;

type Choice = readonly [value: string, text: string];

const ZONES = ['UTC', 'America/Los_Angeles', 'America/New_York', 'Europe/Berlin', 'Asia/Kolkata', 'Asia/Tokyo'];

/** The first choice of each setting is its default. */
export const CHOICES: Record<SettingName, readonly [Choice, ...Choice[]]> = {
  locale: [
    ['en-US', 'English (US)'],
    ['en-GB', 'English (UK)'],
    ['de-DE', 'Deutsch'],
    ['fr-FR', 'Français'],
    ['es-ES', 'Español'],
    ['pt-BR', 'Português'],
    ['ja-JP', '日本語'],
    ['zh-CN', '中文'],
    ['ar-EG', 'العربية'],
    ['fa-IR', 'فارسی'],
    ['he-IL', 'עברית'],
  ],
  timeZone: [['', 'Local'], ...ZONES.map((id): Choice => [id, id.replace(/.*\//, '').replace('_', ' ')])],
  calendar: [
    ['', 'Gregorian'],
    ['persian', 'Persian'],
    ['hebrew', 'Hebrew'],
    ['islamic-umalqura', 'Islamic'],
    ['buddhist', 'Buddhist'],
    ['japanese', 'Japanese'],
  ],
  fiscalStart: [
    ['', 'None'],
    ['2', 'February'],
    ['4', 'April'],
    ['7', 'July'],
    ['10', 'October'],
  ],
  // The first day of the week, and how many days of a year its week 1 must hold.
  weekRule: [
    ['', 'By locale'],
    ['1/4', 'ISO 8601'],
    ['7/1', 'Sunday first'],
    ['6/1', 'Saturday first'],
  ],
  direction: [
    ['', 'By locale'],
    ['ltr', 'Left to right'],
    ['rtl', 'Right to left'],
  ],
  theme: [
    ['', 'System'],
    ['light', 'Light'],
    ['dark', 'Dark'],
  ],
};

const saved = load('settings');
const listeners: (() => void)[] = [];

export const settings = Object.fromEntries(
  Object.entries(CHOICES).map(([name, choices]) => {
    const [value] = choices.find(([candidate]) => candidate === saved[name]) ?? choices[0];
    return [name, value];
  }),
) as Settings;

export function changeSettings(changes: Partial<Settings>): void {
  save('settings', Object.assign(settings, changes));
  for (const listener of listeners) listener();
}

/** Calls `listener` now, and after each change. */
export function onSettings(listener: () => void): void {
  listeners.push(listener);
  listener();
}

export function isRightToLeft(): boolean {
  return settings.direction ? settings.direction === 'rtl' : /^(ar|fa|he)-/.test(settings.locale);
}

/** The locale with its calendar, as in `fa-IR-u-ca-persian`. */
export function dateLocale(): string {
  return settings.calendar ? `${settings.locale}-u-ca-${settings.calendar}` : settings.locale;
}

export function weekRule(): { firstDayOfWeek?: number; minimalDaysInFirstWeek?: number } {
  const [firstDayOfWeek, minimalDaysInFirstWeek] = settings.weekRule ? settings.weekRule.split('/').map(Number) : [];
  return { firstDayOfWeek, minimalDaysInFirstWeek };
}

/** The settings as a header takes them. An empty one is left out. */
export function headerAttributes(): Record<string, string | number | undefined> {
  return {
    lang: settings.locale,
    locale: settings.calendar && dateLocale(),
    'time-zone': settings.timeZone,
    'fiscal-year-start': settings.fiscalStart,
    'first-day-of-week': weekRule().firstDayOfWeek,
    'minimal-days-in-first-week': weekRule().minimalDaysInFirstWeek,
  };
}
