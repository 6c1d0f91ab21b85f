import { clamp } from '../time/instant.js';
import type { Span } from '../time/working-time.js';
import type { Track } from '../timeline/track.js';
import { layOutTier, type Label, type TextMeasurer, type TierLayout } from './layout.js';
import type { Mapping } from './mapping.js';

/** What an axis says, in times. */
export interface Content {
  readonly tracks: readonly Track[];
  readonly divider: boolean;
  /** Shown where there are no tracks. */
  readonly hint?: string;
  readonly shaded?: readonly Span[];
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
  /** The index of the tier that is shaded. */
  readonly finest: number;
  readonly divider: boolean;
  readonly hint: Label | undefined;
  readonly shades: readonly Stretch[];
  readonly now: number | undefined;
}

function stretchOf({ start, end }: Span, mapping: Mapping): Stretch {
  const xOf = (time: number): number => mapping.timeToX(clamp(time, mapping.start, mapping.end));
  return mapping.isRtl ? { left: xOf(end), right: xOf(start) } : { left: xOf(start), right: xOf(end) };
}

function centred(whole: string, width: number, measurer: TextMeasurer): Label {
  const text = measurer.widthOf(whole) <= width ? whole : measurer.shorten(whole, width);
  return { text, left: (width - measurer.widthOf(text)) / 2 };
}

export function finestOf(tracks: readonly Track[]): number {
  const least = Math.min(...tracks.map(({ length }) => length));
  return tracks.findLastIndex(({ length }) => length === least);
}

export function sceneOf(mapping: Mapping, content: Content, measurer: TextMeasurer): Scene {
  const { tracks, divider, hint, shaded = [], now } = content;
  return {
    mapping,
    tiers: tracks.map((track) => layOutTier(track, mapping, measurer)),
    finest: finestOf(tracks),
    divider,
    hint: hint && !tracks.length ? centred(hint, mapping.width, measurer) : undefined,
    shades: tracks.length ? shaded.map((span) => stretchOf(span, mapping)) : [],
    now: now !== undefined && now >= mapping.start && now < mapping.end ? mapping.timeToX(now) : undefined,
  };
}
