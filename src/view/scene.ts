import { clamp } from '../time/instant.js';
import type { Span } from '../time/working-time.js';
import type { Track } from '../timeline/track.js';
import { cutToFit, type TextMeasurer } from './label-text.js';
import { layOutTier, type Label, type TierLayout } from './layout.js';
import type { Mapping } from './mapping.js';
import type { Marker } from './markers.js';

/** What an axis says, in times. */
export interface Content {
  readonly tracks: readonly Track[];
  readonly divider: boolean;
  /** Shown where there are no tracks. */
  readonly hint?: string;
  readonly shaded?: readonly Span[];
  readonly seams?: readonly number[];
  readonly markers?: readonly Marker[];
  readonly now?: number;
}

export interface Stretch {
  readonly left: number;
  readonly right: number;
}

/** One picture of an axis, in CSS pixels from its left edge. */
export interface Scene {
  readonly mapping: Mapping;
  readonly tiers: readonly TierLayout[];
  /** The index of the finest tier, if there is anything to shade in it. */
  readonly shadedTier: number | undefined;
  readonly divider: boolean;
  readonly hint: Label | undefined;
  readonly shades: readonly Stretch[];
  readonly spans: readonly (Stretch & Pick<Marker, 'name' | 'color'>)[];
  readonly deadlines: readonly ({ readonly x: number } & Pick<Marker, 'name' | 'color'>)[];
  readonly now: number | undefined;
  /** Whether markers or now may be shown, in view or not: the labels leave them room. */
  readonly hasFoot: boolean;
}

function stretchOf({ start, end }: Span, mapping: Mapping): Stretch {
  const xOf = (time: number): number => mapping.timeToX(clamp(time, mapping.start, mapping.end));
  return mapping.isRtl ? { left: xOf(end), right: xOf(start) } : { left: xOf(start), right: xOf(end) };
}

function centred(whole: string, width: number, measurer: TextMeasurer): Label {
  const text = cutToFit(whole, width, measurer);
  return { text, left: (width - measurer.widthOf(text)) / 2 };
}

/** A seam is the shading of the time that is left out, squeezed to a sliver about the line there. */
function sliverAt(time: number, mapping: Mapping): Stretch {
  const x = mapping.timeToX(time) - (mapping.isRtl ? 1 : 0);
  return { left: x - 1, right: x + 2 };
}

function finestOf(tracks: readonly Track[]): number {
  const least = Math.min(...tracks.map(({ length }) => length));
  return tracks.findLastIndex(({ length }) => length === least);
}

function shadesOf({ shaded = [], seams = [] }: Content, mapping: Mapping): Stretch[] {
  return [...shaded.map((span) => stretchOf(span, mapping)), ...seams.map((time) => sliverAt(time, mapping))];
}

/** A span that is wholly hidden lies on its seam, where it could not be seen. */
function isPoint({ start, end }: Marker, mapping: Mapping): boolean {
  const isInView = start >= mapping.start && end <= mapping.end;
  return start === end || (isInView && mapping.timeToX(start) === mapping.timeToX(end));
}

function spansOf(markers: readonly Marker[], mapping: Mapping): Scene['spans'] {
  return markers
    .filter((span) => !isPoint(span, mapping) && span.end > mapping.start && span.start < mapping.end)
    .map((span) => ({ ...stretchOf(span, mapping), name: span.name, color: span.color }));
}

function deadlinesOf(markers: readonly Marker[], mapping: Mapping): Scene['deadlines'] {
  return markers
    .filter((marker) => isPoint(marker, mapping))
    .map(({ start, name, color }) => ({ x: mapping.timeToX(start), name, color }));
}

export function sceneOf(mapping: Mapping, content: Content, measurer: TextMeasurer): Scene {
  const { tracks, divider, hint, shaded, seams, markers, now } = content;
  const isShaded = !!(shaded?.length || seams?.length);
  return {
    mapping,
    tiers: tracks.map((track) => layOutTier(track, mapping, measurer)),
    shadedTier: isShaded && tracks.length ? finestOf(tracks) : undefined,
    divider,
    hint: hint && !tracks.length ? centred(hint, mapping.width, measurer) : undefined,
    shades: isShaded ? shadesOf(content, mapping) : [],
    spans: markers ? spansOf(markers, mapping) : [],
    deadlines: markers ? deadlinesOf(markers, mapping) : [],
    hasFoot: !!markers || now !== undefined,
    now: now !== undefined && now >= mapping.start && now < mapping.end ? mapping.timeToX(now) : undefined,
  };
}
