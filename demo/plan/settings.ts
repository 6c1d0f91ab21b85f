import { WORKING_HOURS } from './project.js';
import { load, save } from './saved.js';

export type SettingName = 'locale' | 'timeZone' | 'calendar' | 'fiscalStart' | 'direction' | 'theme';
export type Settings = Record<SettingName, string>;

type Choice = readonly [value: string, text: string];

const ZONES = ['UTC', 'America/Los_Angeles', 'America/New_York', 'Europe/Berlin', 'Asia/Kolkata', 'Asia/Tokyo'];

const MONTHS = Array.from({ length: 12 }, (_, month): Choice => {
  return [`${month + 1}`, `From ${new Date(2000, month).toLocaleString('en', { month: 'long' })}`];
});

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
  fiscalStart: [['', 'None'], ...MONTHS],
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

/** The settings as a header takes them. An empty one is left out. */
export function headerAttributes(): Record<string, string> {
  return {
    lang: settings.locale,
    locale: settings.calendar && `${settings.locale}-u-ca-${settings.calendar}`,
    'time-zone': settings.timeZone,
    'fiscal-year-start': settings.fiscalStart,
    'working-hours': WORKING_HOURS,
  };
}
