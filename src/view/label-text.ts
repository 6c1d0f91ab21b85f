import type { Form, Interval, Track } from '../timeline/track.js';
import { scaleFor, type Mapping } from './mapping.js';
import type { Measure } from './measure.js';

/** Text sizes in CSS pixels. */
export interface TextMeasurer {
  widthOf(text: string): number;
  /** As much of the text as fits, with an ellipsis, or nothing. */
  shorten(text: string, room: number): string;
}

/** A label gives up its padding, down to this much for both sides together, before it is made shorter. */
export const LEAST_PADDING = 3;

/** No label of a tier is so many times as wide as another. */
const AMPLE = 5;

/** The least scale at which each of the intervals has room for its label in this form. */
export function scaleForForm(
  form: Form,
  intervals: readonly Interval[],
  measure: Measure,
  measurer: TextMeasurer,
): number {
  let scale = 0;
  for (const interval of intervals) {
    const text = form(interval);
    const width = text ? measurer.widthOf(text) + LEAST_PADDING : 0;
    scale = Math.max(scale, scaleFor(width, measure.usualLength(interval.end - interval.start), measure));
  }
  return scale;
}

/** The scales for a track's forms, as far as they have been needed. */
const known = new WeakMap<Track, { measurer: TextMeasurer; scales: number[] }>();

/** The place among the track's forms of the one that all its whole intervals take. It depends on the scale alone. */
export function usualForm(track: Track, example: Interval, mapping: Mapping, measurer: TextMeasurer): number {
  // This spares most tiers the making and measuring of their samples.
  if (AMPLE * measurer.widthOf(example.label || '…') < mapping.usualWidth(track.length)) return 0;
  let entry = known.get(track);
  if (entry?.measurer !== measurer) known.set(track, (entry = { measurer, scales: [] }));
  const forms = track.forms();
  for (let place = 0; place < forms.length - 1; place++) {
    const scale = (entry.scales[place] ??= scaleForForm(
      forms[place] as Form,
      track.samples(),
      mapping.measure,
      measurer,
    ));
    if (scale <= mapping.scale) return place;
  }
  return forms.length - 1;
}

export function cutToFit(text: string, room: number, measurer: TextMeasurer): string {
  return measurer.widthOf(text) <= room ? text : measurer.shorten(text, room);
}

/** An interval that is short, or partly out of view, takes a shorter form than the usual one before it is cut. */
export function textFor(track: Track, interval: Interval, usual: number, room: number, measurer: TextMeasurer): string {
  if (room <= 0) return '';
  if (!usual && measurer.widthOf(interval.label) <= room) return interval.label;
  const forms = track.forms();
  let text = '';
  for (let place = usual; place < forms.length; place++) {
    text = (forms[place] as Form)(interval);
    if (measurer.widthOf(text) <= room) return text;
  }
  return measurer.shorten(text, room);
}
