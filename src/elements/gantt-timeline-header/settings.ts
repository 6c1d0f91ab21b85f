import type { PropertyDeclaration } from '@lit/reactive-element';
import type { PreferencesService } from '../../preferences/service.js';
import type { Time } from '../../time/instant.js';
import type { Periods } from '../../timeline/periods.js';
import type { Holiday } from '../../timeline/working-calendar.js';
import type { TimelineMarker } from '../../view/markers.js';
import type { TimelineMenuItem } from './menu/request.js';
import * as readers from './readers.js';

/** The header's settings as a host sees them. Each takes effect at once. */
export interface HeaderSettings {
  /** Marks the present moment. */
  showNow: boolean;
  /** Shades the locale's weekend days. */
  shadeWeekends: boolean;
  /** Turns off panning and zooming by pointer, wheel and key. */
  noGestures: boolean;
  /** Turns off the menu. */
  noMenu: boolean;
  /** Leaves out the menu's items that save something. */
  noQuickFormats: boolean;
  /** The host's own items, shown at the end of the menu. */
  menuItems: readonly TimelineMenuItem[];
  /** The time at the leading edge. Text is milliseconds or ISO 8601, which without an offset is wall time in `timeZone`. */
  get start(): number;
  set start(time: Time | undefined);
  /** The scale: CSS pixels for 86,400,000 ms. Setting it keeps `start`. */
  get pixelsPerDay(): number;
  set pixelsPerDay(scale: number | undefined);
  /** A BCP 47 tag for dates. By default the nearest `lang`, then the browser's. */
  get locale(): string;
  set locale(tag: string | undefined);
  /** The service in use: the one set here, else the context's, else the page's. */
  get preferences(): PreferencesService;
  set preferences(service: PreferencesService | undefined);
  /** A chart body, or its id, that scrolls with the header between `min` and `max`. */
  get scrollTarget(): HTMLElement | undefined;
  set scrollTarget(target: HTMLElement | string | null | undefined);
  /** An element, or its id, over which Ctrl or ⌘ with the wheel, and a pinch, zoom as on the header. */
  get gestureTarget(): HTMLElement | undefined;
  set gestureTarget(target: HTMLElement | string | null | undefined);
  /** The earliest time that panning and zooming can show. */
  get min(): number | undefined;
  set min(time: Time | undefined);
  /** The latest time that panning and zooming can show. */
  get max(): number | undefined;
  set max(time: Time | undefined);
  /** The smallest scale that zooming can reach. */
  minPixelsPerDay: number | undefined;
  /** The largest scale that zooming can reach. */
  maxPixelsPerDay: number | undefined;
  /** An IANA id, or an offset such as `GMT+05:30`. By default the browser's zone. */
  get timeZone(): string;
  set timeZone(id: string | undefined);
  /** The project's start, from which days, weeks and `{n}` count. */
  get origin(): number | undefined;
  set origin(time: Time | undefined);
  /** The project's end, to which `{nToFinish}` counts. */
  get finish(): number | undefined;
  set finish(time: Time | undefined);
  /** The host's own named spans, such as sprints or terms, which users can choose as a tier. */
  periods: Periods | undefined;
  /** Deadlines and spans, shown at the foot of the axis. */
  markers: readonly TimelineMarker[];
  /** The month, 1 to 12, in which the fiscal year begins. Setting it offers the fiscal units and tokens to users. */
  fiscalYearStart: number | undefined;
  /** 1 for Monday to 7 for Sunday. By default the locale's. */
  firstDayOfWeek: number | undefined;
  /** How many of a year's days, 1 to 7, its week 1 must hold. By default the locale's. */
  minimalDaysInFirstWeek: number | undefined;
  /** Rules such as `Mo-Fr 08:00-12:00,13:00-17:00; Sa 09:00-13:00`. By default, whole days outside the locale's weekend. */
  workingHours: string | undefined;
  /** Days with other hours than the week's: by default none. Text is a list of ISO dates. */
  holidays: readonly (Holiday | string)[] | string | undefined;
  /** What to do with the time outside the working hours. */
  nonWorkingTime: 'shade' | 'hide' | undefined;
  /** Says that the chart follows either way, so that the user may hide non-working time from the menu. */
  allowHiding: boolean;
}

export type SettingName = keyof HeaderSettings;

interface Setting {
  readonly read: readers.Reader<unknown>;
  /** What it reads as while it is not set. */
  readonly unset?: unknown;
  readonly hasAttribute?: false;
}

/** How each is read. The accessors and the attributes follow from this. */
export const SETTINGS = {
  showNow: { read: readers.flag, unset: false },
  shadeWeekends: { read: readers.flag, unset: false },
  noGestures: { read: readers.flag, unset: false },
  noMenu: { read: readers.flag, unset: false },
  noQuickFormats: { read: readers.flag, unset: false },
  menuItems: { read: readers.asGiven<readonly TimelineMenuItem[]>, unset: Object.freeze([]), hasAttribute: false },
  start: { read: readers.time },
  pixelsPerDay: { read: readers.scale },
  locale: { read: readers.locale },
  preferences: { read: readers.asGiven<PreferencesService>, hasAttribute: false },
  scrollTarget: { read: readers.asGiven<HTMLElement | string> },
  gestureTarget: { read: readers.asGiven<HTMLElement | string> },
  min: { read: readers.time },
  max: { read: readers.time },
  minPixelsPerDay: { read: readers.scale },
  maxPixelsPerDay: { read: readers.scale },
  timeZone: { read: readers.timeZone },
  origin: { read: readers.timeInReach },
  finish: { read: readers.timeInReach },
  periods: { read: readers.periods, hasAttribute: false },
  markers: { read: readers.markers, unset: Object.freeze([]), hasAttribute: false },
  fiscalYearStart: { read: readers.count },
  firstDayOfWeek: { read: readers.count },
  minimalDaysInFirstWeek: { read: readers.count },
  workingHours: { read: readers.workingHours },
  holidays: { read: readers.holidays },
  nonWorkingTime: { read: readers.treatment },
  allowHiding: { read: readers.flag, unset: false },
} satisfies Record<SettingName, Setting>;

export const SETTING_ENTRIES = Object.entries(SETTINGS) as [SettingName, Setting][];

/** What Lit needs to know to observe a setting's attribute. */
export function declarationOf([name, { read, hasAttribute }]: [SettingName, Setting]): [string, PropertyDeclaration] {
  const attribute = hasAttribute ?? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return [name, { attribute, type: read === readers.flag ? Boolean : String, noAccessor: true }];
}

/** What was read from the host's input. */
export type Values = { readonly [Name in SettingName]?: ReturnType<(typeof SETTINGS)[Name]['read']> };
