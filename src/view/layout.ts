import { clamp } from '../time/instant.js';
import type { Interval, Track } from '../timeline/track.js';
import { cutToFit, LEAST_PADDING, textFor, usualForm, type TextMeasurer } from './label-text.js';
import type { Mapping } from './mapping.js';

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

/** None that are too narrow to draw, which also bounds the work of a frame by the width. */
export function visibleIntervals(track: Track, mapping: Mapping): readonly Interval[] {
  const { start, end } = mapping;
  if (track.tier.unit === 'periods') return track.cover(start, end, mapping.lengthOf(NARROWEST_INTERVAL));
  return mapping.usualWidth(track.length) < NARROWEST_INTERVAL ? [] : track.cover(start, end);
}

/** Only the part of an interval that is in view counts: an edge that cut `2026` to `6` would make it lie. */
function roomForLabel(from: number, to: number, viewWidth: number): number {
  return Math.min(to, viewWidth) - Math.max(from, 0) - LEAST_PADDING;
}

/** What is drawn of an interval's label. */
export function textOf(track: Track, interval: Interval, mapping: Mapping, measurer: TextMeasurer): string {
  const room = roomForLabel(mapping.offsetOf(interval.start), mapping.offsetOf(interval.end), mapping.width);
  return textFor(track, interval, usualForm(track, interval, mapping, measurer), room, measurer);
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
  const { errorLabel } = track;
  const { align, tickLines } = track.tier;
  const ticks: number[] = [];
  const labels: Label[] = [];
  const addTick = (offset: number): void => {
    if (tickLines && offset > 0 && offset < viewWidth) ticks.push(mapping.mirror(offset));
  };
  const addLabel = (text: string, from: number, to: number): void => {
    if (!text) return;
    const width = measurer.widthOf(text);
    const at = placeLabel(width, from, to, align, viewWidth);
    labels.push({ text, left: isRtl ? viewWidth - at - width : at });
  };

  const errorWidth = errorLabel ? measurer.widthOf(errorLabel) + 4 * PADDING : 0;
  // The message is of no use unless it can be read, so it runs across narrow intervals in place of their ticks.
  if (errorLabel && errorWidth > mapping.usualWidth(track.length)) {
    for (let from = 0; !from || from + errorWidth <= viewWidth; from += errorWidth) {
      const to = from + errorWidth;
      addLabel(cutToFit(errorLabel, roomForLabel(from, to, viewWidth), measurer), from, to);
    }
    return { ticks, labels };
  }

  const intervals = visibleIntervals(track, mapping);
  const usual = intervals[0] ? usualForm(track, intervals[0], mapping, measurer) : 0;
  let lastEnd: number | undefined;
  let to = 0;
  for (const interval of intervals) {
    const from = interval.start === lastEnd ? to : mapping.offsetOf(interval.start);
    // A period that a gap follows has a line at its end too.
    if (from > to) addTick(to);
    addTick(from);
    lastEnd = interval.end;
    to = mapping.offsetOf(lastEnd);
    if (interval.label)
      addLabel(textFor(track, interval, usual, roomForLabel(from, to, viewWidth), measurer), from, to);
  }
  if (track.tier.unit === 'periods') addTick(to);
  return { ticks, labels };
}
