import { translator, type Translate } from '../../messages/catalog.js';
import { coreMessages } from '../../messages/core.js';
import type { StoredRow, TimelineFormatRow } from '../../preferences/rows.js';
import { tableOf } from '../../preferences/table.js';
import { memoize } from '../../time/memoize.js';
import { activeFormatFinder, type Tiers } from '../../timeline/format.js';
import { axisConventionsOf, type AxisConventions, type CalendarSettings } from '../../timeline/settings.js';
import { tracksOf, type Track } from '../../timeline/track.js';

/** All that a header derives from its table, settings and language. It is replaced when one of them changes. */
export class AxisModel {
  readonly settings: CalendarSettings;
  readonly conventions: AxisConventions;
  readonly translate: Translate<typeof coreMessages>;
  readonly formatAt: (scale: number) => TimelineFormatRow | undefined;
  readonly tracksOf: (format: TimelineFormatRow | undefined) => readonly Track[];

  constructor(rows: readonly StoredRow[], settings: CalendarSettings, language: string) {
    this.settings = settings;
    const conventions = (this.conventions = axisConventionsOf(settings));
    const translate = (this.translate = translator(coreMessages, language));
    this.formatAt = activeFormatFinder(tableOf('timelineFormats', conventions.tag).wholeRows(rows));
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
