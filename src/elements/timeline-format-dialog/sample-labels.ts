import type { TimelineFormatRow } from '../../preferences/rows.js';
import type { AxisConventions } from '../../timeline/settings.js';
import { tracksOf, type Track } from '../../timeline/track.js';

const FINEST_COUNT = 3;

function labelsFrom(track: Track, time: number, count: number): string[] {
  const interval = track.intervalAt(time) ?? track.intervalAt(track.ceil(time) ?? time);
  if (!interval) return [];
  return [interval.label, ...(count > 1 ? labelsFrom(track, interval.end, count - 1) : [])];
}

/** How a row reads about now: a label of each upper tier, and a few of the lowest. */
export function sampleLabels(
  row: TimelineFormatRow,
  conventions: AxisConventions,
  errorLabel: string,
): { upper: string[]; lowest: string[] } {
  const tracks = tracksOf(row, conventions, errorLabel);
  const now = Date.now();
  return {
    upper: tracks.slice(0, -1).flatMap((track) => labelsFrom(track, now, 1)),
    lowest: tracks.slice(-1).flatMap((track) => labelsFrom(track, now, FINEST_COUNT)),
  };
}
