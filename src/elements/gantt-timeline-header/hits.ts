import { clamp } from '../../time/instant.js';
import type { Interval, Track } from '../../timeline/track.js';
import { visibleIntervals, textOf } from '../../view/layout.js';
import { pointIn, type ClientPoint } from './pointer.js';
import type { HeaderState } from './state.js';

export function activeTracks({ model, view }: HeaderState): readonly Track[] {
  return model.tracksOf(model.formatAt(view.mapping.scale));
}

export function trackUnder(state: HeaderState, y: number): Track | undefined {
  const tracks = activeTracks(state);
  const index = Math.floor((y / state.canvas.measures.height) * tracks.length);
  return tracks[clamp(index || 0, 0, tracks.length - 1)];
}

export function intervalUnder(
  state: HeaderState,
  point: ClientPoint,
): { track: Track; interval: Interval } | undefined {
  const { mapping } = state.view;
  const { x, y } = pointIn(state, point);
  const track = trackUnder(state, y);
  const time = mapping.xToTime(x);
  const interval = track && visibleIntervals(track, mapping).find(({ start, end }) => start <= time && time < end);
  return interval && { track, interval };
}

/** The whole label at a point, if it is drawn shorter or not at all. */
export function tooltipAt(state: HeaderState, point: ClientPoint): string {
  const hit = intervalUnder(state, point);
  if (!hit) return '';
  const { label } = hit.interval;
  return textOf(hit.track, hit.interval, state.view.mapping, state.canvas.look.measurer) === label ? '' : label;
}
