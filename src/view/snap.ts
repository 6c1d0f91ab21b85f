import type { Track } from '../timeline/track.js';
import type { Measure } from './measure.js';

export type Rounding = 'nearest' | 'floor' | 'ceil';

/** A boundary of the track. Beyond its first or last period, that one's edge; with no boundary at all, the time itself. */
export function snapTo(track: Track, time: number, round: Rounding, measure: Measure): number {
  const [before, after] = [track.floor(time), track.ceil(time)];
  if (before === undefined || after === undefined || before === after) return before ?? after ?? time;
  if (round !== 'nearest') return round === 'floor' ? before : after;
  const nearest = measure.distance(before, time) < measure.distance(time, after) ? before : after;
  // Of the boundaries that meet at a seam, the last: a bar then starts on Monday and not on Saturday.
  return track.floor(measure.advance(nearest, 0, 0)) ?? nearest;
}
