import { clamp } from '../time/instant.js';
import type { Interval, Track } from '../timeline/track.js';
import type { Mapping } from './mapping.js';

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

/** None where they are too narrow to draw, which also bounds the work of a frame by the width. */
export function visibleIntervals(track: Track, mapping: Mapping): readonly Interval[] {
  return mapping.usualWidth(track.length) < NARROWEST_INTERVAL ? [] : track.cover(mapping.start, mapping.end);
}

/** Only the part of an interval that is in view counts: an edge that cut `2026` to `6` would make it lie. */
function roomForLabel(from: number, to: number, viewWidth: number): number {
  return Math.min(to, viewWidth) - Math.max(from, 0) - LEAST_PADDING;
}

function fitted(text: string, room: number, measurer: TextMeasurer): string {
  return measurer.widthOf(text) <= room ? text : measurer.shorten(text, room);
}

/** What is drawn of an interval's label. */
export function textOf(
  _track: Track,
  { start, end, label }: Interval,
  mapping: Mapping,
  measurer: TextMeasurer,
): string {
  return fitted(label, roomForLabel(mapping.offsetOf(start), mapping.offsetOf(end), mapping.width), measurer);
}

/** Where a label starts in [from, to]. Positions run from the leading edge. */
function placeLabel(width: number, from: number, to: number, align: string, viewWidth: number): number {
  const first = Math.max(from, 0);
  const last = Math.min(to, viewWidth) - width;
  const padding = Math.min(PADDING, (last - first) / 2);
  const wanted = align === 'left' ? from : align === 'right' ? to : (from + to - width) / 2;
  return clamp(wanted, first + padding, last - padding);
}

export function layOutTier(track: Track, mapping: Mapping, measurer: TextMeasurer): TierLayout {
  const { width: viewWidth, isRtl } = mapping;
  const { align, tickLines } = track.tier;
  const ticks: number[] = [];
  const labels: Label[] = [];
  const addLabel = (label: string, from: number, to: number): void => {
    const text = fitted(label, roomForLabel(from, to, viewWidth), measurer);
    if (!text) return;
    const width = measurer.widthOf(text);
    const at = placeLabel(width, from, to, align, viewWidth);
    labels.push({ text, left: isRtl ? viewWidth - at - width : at });
  };

  const errorWidth = track.errorLabel ? measurer.widthOf(track.errorLabel) + 4 * PADDING : 0;
  // The message is of no use unless it can be read, so it runs across narrow intervals in place of their ticks.
  if (errorWidth > mapping.usualWidth(track.length) && track.errorLabel) {
    for (let from = 0; !from || from + errorWidth <= viewWidth; from += errorWidth) {
      addLabel(track.errorLabel, from, from + errorWidth);
    }
    return { ticks, labels };
  }
  for (const interval of visibleIntervals(track, mapping)) {
    const from = mapping.offsetOf(interval.start);
    if (tickLines && from > 0) ticks.push(mapping.mirror(from));
    if (interval.label) addLabel(interval.label, from, mapping.offsetOf(interval.end));
  }
  return { ticks, labels };
}
