import type { TimelineFormatRow } from '../../preferences/rows.js';
import type { TierName } from '../../timeline/format.js';
import type { AxisConventions } from '../../timeline/settings.js';
import { tracksOf, type Track } from '../../timeline/track.js';

const FINEST_COUNT = 3;

function labelsFrom(track: Track, time: number, count: number): string[] {
  const interval = track.intervalAt(time) ?? track.intervalAt(track.ceil(time) ?? time);
  if (!interval) return [];
  return [interval.label, ...(count > 1 ? labelsFrom(track, interval.end, count - 1) : [])];
}

export interface Samples {
  /** A label of each upper tier. */
  readonly upper: string[];
  /** A few of the lowest. */
  readonly lowest: string[];
  readonly byTier: Partial<Record<TierName, string>>;
}

/** How a row reads about now. */
export function sampleLabels(row: TimelineFormatRow, conventions: AxisConventions, errorLabel: string): Samples {
  const tracks = tracksOf(row, conventions, errorLabel);
  const labels = tracks.map((track) => labelsFrom(track, Date.now(), track === tracks.at(-1) ? FINEST_COUNT : 1));
  return {
    upper: labels.slice(0, -1).flat(),
    lowest: labels.at(-1) ?? [],
    byTier: Object.fromEntries(tracks.map(({ name }, index) => [name, labels[index]?.[0]])),
  };
}
