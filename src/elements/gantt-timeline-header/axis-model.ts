import { messagesRevision, translator, type Translate } from '../../messages/catalog.js';
import { coreMessages } from '../../messages/core.js';
import { outlineOf } from '../../preferences/outline.js';
import { isSame, type StoredRow, type TimelineFormatRow } from '../../preferences/rows.js';
import type { PreferencesService } from '../../preferences/service.js';
import { settingsInForce } from '../../preferences/settings.js';
import { memoize } from '../../time/memoize.js';
import { systemZone } from '../../time/zone.js';
import { activeFormatFinder, type Tiers } from '../../timeline/format.js';
import { axisConventionsOf, type AxisConventions, type CalendarSettings } from '../../timeline/settings.js';
import { tracksOf, type Track } from '../../timeline/track.js';
import type { Values } from './settings.js';

interface Inputs {
  readonly rows: readonly StoredRow[];
  readonly settings: CalendarSettings;
  readonly language: string;
  readonly revision: number;
}

/** All that a header derives from its table, settings and language. It is replaced when one of them changes. */
export class AxisModel {
  readonly inputs: Inputs;
  readonly service: PreferencesService;
  readonly conventions: AxisConventions;
  readonly translate: Translate<typeof coreMessages>;
  readonly formatAt: (scale: number) => TimelineFormatRow | undefined;
  readonly tracksOf: (format: TimelineFormatRow | undefined) => readonly Track[];

  constructor(inputs: Inputs, service: PreferencesService) {
    this.service = service;
    const { rows, settings, language } = (this.inputs = inputs);
    const conventions = (this.conventions = axisConventionsOf(settings));
    const translate = (this.translate = translator(coreMessages, language));
    const table = service.table('timelineFormats', conventions.tag);
    // Patterns are slow to make, so only a row that becomes active gets them.
    const outlineAt = activeFormatFinder(rows.map(outlineOf));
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

interface Sources {
  readonly values: Values;
  readonly service: PreferencesService;
  readonly language: string;
}

/** The `earlier` model, if nothing that it depends on has changed. */
export function modelOf({ values, service, language }: Sources, earlier?: AxisModel): AxisModel {
  const { locale = language, timeZone = systemZone().id, origin, fiscalYearStart } = values;
  const { firstDayOfWeek, minimalDaysInFirstWeek } = values;
  const inputs = {
    rows: service.store.contents.timelineFormats,
    settings: settingsInForce(
      { locale, timeZone, origin, fiscalYearStart, firstDayOfWeek, minimalDaysInFirstWeek },
      service.settings,
    ),
    language,
    revision: messagesRevision(),
  };
  return earlier?.service === service && isSame(inputs, earlier.inputs) ? earlier : new AxisModel(inputs, service);
}
