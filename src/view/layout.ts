import { clamp, DAY } from '../time/instant.js';
import type { Interval, Track } from '../timeline/track.js';

/** A view, fixed for one picture. */
export interface View {
  readonly start: number;
  readonly end: number;
  readonly scale: number;
  readonly width: number;
  readonly isRtl: boolean;
}

/** Text sizes in CSS pixels. */
export interface TextMeasurer {
  widthOf(text: string): number;
  /** As much of the text as fits, with an ellipsis, or nothing. */
  shorten(text: string, room: number): string;
}

export interface Label {
  readonly text: string;
  readonly left: number;
}

export interface TierLayout {
  readonly ticks: number[];
  readonly labels: Label[];
}

const NARROWEST_INTERVAL = 2;
const PADDING = 6;
/** A label gives up its padding, down to this much for both sides together, before it is cut. */
export const LEAST_PADDING = 3;

export function xOf(time: number, view: View): number {
  const x = ((time - view.start) * view.scale) / DAY;
  return view.isRtl ? view.width - x : x;
}

/** None where they are too narrow to draw, which also bounds the work of a frame by the width. */
export function visibleIntervals(track: Track, view: View): readonly Interval[] {
  return (track.length * view.scale) / DAY < NARROWEST_INTERVAL ? [] : track.cover(view.start, view.end);
}

/** Only the part of an interval that is in view counts: an edge that cut `2026` to `6` would make it lie. */
export function roomForLabel(from: number, to: number, viewWidth: number): number {
  return Math.min(to, viewWidth) - Math.max(from, 0) - LEAST_PADDING;
}

/** Where a label starts in [from, to]. Positions run from the leading edge. */
function placeLabel(width: number, from: number, to: number, align: string, viewWidth: number): number {
  const first = Math.max(from, 0);
  const last = Math.min(to, viewWidth) - width;
  const padding = Math.min(PADDING, (last - first) / 2);
  const wanted = align === 'left' ? from : align === 'right' ? to : (from + to - width) / 2;
  return clamp(wanted, first + padding, last - padding);
}

export function layOutTier(track: Track, view: View, measurer: TextMeasurer): TierLayout {
  const { start, scale, width: viewWidth, isRtl } = view;
  const { align, tickLines } = track.tier;
  const ticks: number[] = [];
  const labels: Label[] = [];
  const addLabel = (label: string, from: number, to: number): void => {
    const room = roomForLabel(from, to, viewWidth);
    const wholeWidth = measurer.widthOf(label);
    const text = wholeWidth <= room ? label : measurer.shorten(label, room);
    if (!text) return;
    const width = text === label ? wholeWidth : measurer.widthOf(text);
    const at = placeLabel(width, from, to, align, viewWidth);
    labels.push({ text, left: isRtl ? viewWidth - at - width : at });
  };

  const errorWidth = track.errorLabel ? measurer.widthOf(track.errorLabel) + 4 * PADDING : 0;
  // The message is of no use unless it can be read, so it runs across narrow intervals in place of their ticks.
  if (errorWidth > (track.length * scale) / DAY && track.errorLabel) {
    for (let from = 0; !from || from + errorWidth <= viewWidth; from += errorWidth) {
      addLabel(track.errorLabel, from, from + errorWidth);
    }
    return { ticks, labels };
  }
  for (const interval of visibleIntervals(track, view)) {
    const from = ((interval.start - start) * scale) / DAY;
    if (tickLines && from > 0) ticks.push(isRtl ? viewWidth - from : from);
    if (interval.label) addLabel(interval.label, from, ((interval.end - start) * scale) / DAY);
  }
  return { ticks, labels };
}
