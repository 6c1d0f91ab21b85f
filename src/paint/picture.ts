import { clamp } from '../time/instant.js';
import { layOutTier, xOf, type TextMeasurer, type View } from '../view/layout.js';
import type { Track } from '../timeline/track.js';

/** CSS values as the browser computed them, since a canvas cannot read a style sheet. */
export interface Theme {
  readonly font: string;
  readonly fontSize: number;
  readonly background: string;
  /** Whether the ground is that one colour, with nothing to show through it. */
  readonly isSolid: boolean;
  readonly text: string;
  readonly line: string;
  readonly weekend: string;
  readonly now: string;
}

/** A theme, and the sizes of text in its font. */
export interface Look {
  readonly theme: Theme;
  readonly measurer: TextMeasurer;
}

/** What one picture of the axis shows. */
export interface Scene {
  readonly view: View;
  readonly height: number;
  readonly tracks: readonly Track[];
  readonly divider: boolean;
  /** Shown where there are no tracks. */
  readonly hint?: string;
  readonly weekends?: readonly (readonly [start: number, end: number])[];
  readonly now?: number;
}

/** Something to draw on, in whole device pixels. */
export interface Surface {
  readonly pixelRatio: number;
  useColor(color: string): void;
  rect(x: number, y: number, width: number, height: number): void;
  text(text: string, left: number, baseline: number): void;
}

// Puts the middle of digits and capitals on the middle of a tier.
const BASELINE_DROP = 0.36;

/** Draws everything but the background. The screen and both exports all come through here. */
export function drawScene(surface: Surface, scene: Scene, { theme, measurer }: Look): void {
  const { view, tracks, now } = scene;
  const snap = (length: number): number => Math.round(length * surface.pixelRatio);
  const width = snap(view.width);
  const height = snap(scene.height);
  const topOf = (tier: number): number => Math.round((height * tier) / tracks.length);
  const baselineAt = (middle: number): number =>
    Math.round(middle + theme.fontSize * BASELINE_DROP * surface.pixelRatio);
  // A line takes the first pixel of the interval that it opens.
  const lineAt = (x: number): number => snap(x) - (view.isRtl ? 1 : 0);
  const tiers = tracks.map((track) => layOutTier(track, view, measurer));

  if (tracks.length && scene.weekends) {
    const finest = tracks.reduce((best, track) => (track.length <= best.length ? track : best));
    const tier = tracks.indexOf(finest);
    surface.useColor(theme.weekend);
    for (const span of scene.weekends) {
      const [from = 0, to = 0] = span.map((time) => clamp(snap(xOf(time, view)), 0, width));
      surface.rect(Math.min(from, to), topOf(tier), Math.abs(to - from), topOf(tier + 1) - topOf(tier));
    }
  }

  surface.useColor(theme.line);
  tiers.forEach(({ ticks }, tier) => {
    const top = topOf(tier);
    const tierHeight = topOf(tier + 1) - top;
    for (const x of ticks) surface.rect(lineAt(x), top, 1, tierHeight);
    if (tier && scene.divider) surface.rect(0, top, width, 1);
  });
  surface.rect(0, height - 1, width, 1);

  surface.useColor(theme.text);
  tiers.forEach(({ labels }, tier) => {
    const baseline = baselineAt((topOf(tier) + topOf(tier + 1)) / 2);
    for (const { text, left } of labels) surface.text(text, snap(left), baseline);
  });
  if (!tracks.length && scene.hint) {
    const hint = measurer.widthOf(scene.hint) <= view.width ? scene.hint : measurer.shorten(scene.hint, view.width);
    surface.text(hint, snap((view.width - measurer.widthOf(hint)) / 2), baselineAt(height / 2));
  }

  if (now !== undefined && now >= view.start && now < view.end) {
    // A pointer at the foot rather than a line, which would strike through a label.
    surface.useColor(theme.now);
    for (let row = 0, rows = snap(6); row < rows; row++) {
      surface.rect(lineAt(xOf(now, view)) - row, height - 1 - row, 2 * row + 1, 1);
    }
  }
}
