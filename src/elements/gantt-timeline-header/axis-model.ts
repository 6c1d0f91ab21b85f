import { messagesRevision, translator, type Translate } from '../../messages/catalog.js';
import { coreMessages } from '../../messages/core.js';
import { outlineOf } from '../../preferences/outline.js';
import { isSame, type StoredRow, type TimelineFormatRow } from '../../preferences/rows.js';
import type { PreferencesService } from '../../preferences/service.js';
import { settingsInForce, type UserSettings } from '../../preferences/settings.js';
import { lazy, memoize } from '../../time/memoize.js';
import type { WorkingTime } from '../../time/working-time.js';
import { systemZone } from '../../time/zone.js';
import { activeFormatFinder, type Tiers } from '../../timeline/format.js';
import { axisConventionsOf, type AxisConventions, type CalendarSettings } from '../../timeline/settings.js';
import { tracksOf, type Track } from '../../timeline/track.js';
import {
  calendarOver,
  workingTimeOf,
  type WorkingCalendar,
  type WorkingCalendarOptions,
} from '../../timeline/working-calendar.js';
import { measureOf, type Measure } from '../../view/measure.js';
import type { Values } from './settings.js';

/** A header's calendar settings with its user's over them, ready for `timelineIntervals`. */
export interface SettingsInForce extends CalendarSettings {
  readonly locale: string;
  readonly timeZone: string;
  readonly origin?: number;
  readonly finish?: number;
  readonly firstDayOfWeek: number;
  readonly minimalDaysInFirstWeek: number;
  readonly hourCycle: 'h12' | 'h23';
  readonly hideNonWorkingTime: boolean;
}

interface Inputs {
  readonly rows: readonly StoredRow[];
  readonly ofHost: CalendarSettings;
  readonly settings: CalendarSettings;
  readonly working: WorkingCalendarOptions;
  readonly hides: boolean;
  readonly language: string;
  readonly revision: number;
}

/** All that a header derives from its table, settings and language. It is replaced when one of them changes. */
export class AxisModel {
  readonly inputs: Inputs;
  readonly service: PreferencesService;
  readonly settings = lazy(() => inForce(this.inputs, this.conventions));
  readonly conventions: AxisConventions;
  readonly measure: Measure;
  readonly workingTime: () => WorkingTime;
  readonly workingCalendar = lazy((): WorkingCalendar => calendarOver(this.workingTime(), this.conventions.zone));
  readonly translate: Translate<typeof coreMessages>;
  readonly formatAt: (scale: number) => TimelineFormatRow | undefined;
  readonly tracksOf: (format: TimelineFormatRow | undefined) => readonly Track[];

  constructor(inputs: Inputs, service: PreferencesService, earlier?: AxisModel) {
    const { rows, settings, working, hides, language } = (this.inputs = inputs);
    this.service = service;
    this.workingTime =
      earlier && isSame(working, earlier.inputs.working) ? earlier.workingTime : workingTimeFor(working);
    const shown = hides ? this.workingTime() : undefined;
    this.measure = earlier && earlier.conventions.shown === shown ? earlier.measure : measureOf(shown);
    const conventions = (this.conventions = axisConventionsOf(settings, shown));
    const translate = (this.translate = translator(coreMessages, language));

    const table = service.table('timelineFormats', conventions.tag);
    // Patterns are slow to make, so only a row that becomes active gets them.
    const outlineAt = activeFormatFinder(rows.map(outlineOf), shown);
    this.formatAt = (scale) => {
      const outline = outlineAt(scale);
      return outline && table.whole(outline.stored);
    };
    // Rows with the same tiers share their tracks, and so the intervals that those have found.
    const tracksOfTiers = memoize(24, (tiers: string) =>
      tracksOf(JSON.parse(tiers) as Tiers, conventions, translate('dateParseError')),
    );
    this.tracksOf = memoize(24, (format) => {
      if (!format) return [];
      const { top, middle, bottom, isoWeeks } = format;
      return tracksOfTiers(JSON.stringify({ top, middle, bottom, isoWeeks }));
    });
  }
}

function inForce({ settings, hides }: Inputs, { tag, week }: AxisConventions): SettingsInForce {
  const { hour12 } = new Intl.DateTimeFormat(tag, { hour: 'numeric' }).resolvedOptions();
  const hourCycle = hour12 ? 'h12' : 'h23';
  return Object.freeze({ ...settings, ...week, hourCycle, hideNonWorkingTime: hides }) as SettingsInForce;
}

// Apart from the constructor, or it would keep the model that it was made for alive.
const workingTimeFor = (options: WorkingCalendarOptions): (() => WorkingTime) => lazy(() => workingTimeOf(options));

export function wantsHiding({ allowHiding, nonWorkingTime }: Values, user: UserSettings): boolean {
  return (allowHiding ? user.hideNonWorkingTime : undefined) ?? nonWorkingTime === 'hide';
}

interface Sources {
  readonly values: Values;
  readonly service: PreferencesService;
  readonly language: string;
  readonly hides: boolean;
}

/** The `earlier` model, if nothing that it depends on has changed. */
export function modelOf({ values, service, language, hides }: Sources, earlier?: AxisModel): AxisModel {
  const { locale = language, timeZone = systemZone().id, origin, finish, periods, fiscalYearStart } = values;
  const { firstDayOfWeek, minimalDaysInFirstWeek, workingHours, holidays } = values;
  const ofHost = { locale, timeZone, origin, finish, periods, fiscalYearStart, firstDayOfWeek, minimalDaysInFirstWeek };
  const inputs = {
    rows: service.store.contents.timelineFormats,
    ofHost,
    settings: settingsInForce(ofHost, service.settings),
    working: { workingHours, holidays, locale, timeZone },
    hides,
    language,
    revision: messagesRevision(),
  };
  const isUnchanged = earlier?.service === service && isSame(inputs, earlier.inputs);
  return isUnchanged ? earlier : new AxisModel(inputs, service, earlier);
}
