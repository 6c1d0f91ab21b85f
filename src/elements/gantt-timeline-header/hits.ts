import { clamp } from '../../time/instant.js';
import type { Interval, Track } from '../../timeline/track.js';
import { textOf, visibleIntervals } from '../../view/layout.js';
import { LEAST_SCALE_FOR_DAYS } from '../../view/time-off.js';
import { MARKER_REACH, shadesTimeOff } from './content.js';
import { pointIn, type ClientPoint } from './pointer.js';
import type { HeaderState } from './state.js';

const MOST_NAMES = 12;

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

function shortenedLabelAt(state: HeaderState, point: ClientPoint): string {
  const hit = intervalUnder(state, point);
  if (!hit) return '';
  const { label } = hit.interval;
  return textOf(hit.track, hit.interval, state.view.mapping, state.canvas.look.measurer) === label ? '' : label;
}

/** The whole label, if it is drawn shorter or not at all, and the names of the holiday and the markers there. */
export function tooltipAt(state: HeaderState, point: ClientPoint): string {
  const { mapping } = state.view;
  const offset = mapping.mirror(pointIn(state, point).x);
  const isShaded = shadesTimeOff(state) && mapping.scale >= LEAST_SCALE_FOR_DAYS;
  const holiday = isShaded && state.model.workingTime().holidayAt(mapping.timeAt(offset));
  const markers = state.values.markers?.within(
    mapping.timeAt(offset - MARKER_REACH),
    mapping.timeAt(offset + MARKER_REACH),
    0,
  );
  const names = markers?.slice(0, MOST_NAMES).map(({ name }) => name) ?? [];
  return [shortenedLabelAt(state, point), holiday, ...names].filter(Boolean).join('\n');
}
