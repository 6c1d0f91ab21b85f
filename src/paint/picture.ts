import type { TextMeasurer } from '../view/layout.js';
import type { Scene } from '../view/scene.js';

/** CSS values as the browser computed them, since a canvas cannot read a style sheet. Colours are in sRGB. */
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

/** The pixels that a picture has. */
export interface Resolution {
  readonly pixelRatio: number;
  /** In device pixels: on paper, one would be too thin. */
  readonly lineWidth: number;
}

/** A scene, with all that it takes to draw it. */
export interface Picture extends Resolution {
  readonly scene: Scene;
  readonly height: number;
  readonly look: Look;
}

/** Something to draw on, in whole device pixels. */
export interface Surface {
  useColor(color: string): void;
  rect(x: number, y: number, width: number, height: number): void;
  text(text: string, left: number, baseline: number): void;
}

// Puts the middle of digits and capitals on the middle of a tier.
const BASELINE_DROP = 0.36;

/** The device pixel at which a line begins. It takes the first pixel of the interval that it opens. */
export function lineAt(x: number, { scene, pixelRatio, lineWidth }: Picture): number {
  return Math.round(x * pixelRatio) - (scene.mapping.isRtl ? lineWidth : 0);
}

/** Draws everything but the background. The screen, paper and both exports all come through here. */
export function draw(surface: Surface, picture: Picture): void {
  const { scene, pixelRatio, lineWidth } = picture;
  const { theme } = picture.look;
  const { tiers, finest, hint, now } = scene;
  const snap = (length: number): number => Math.round(length * pixelRatio);
  const width = snap(scene.mapping.width);
  const height = snap(picture.height);
  const topOf = (tier: number): number => Math.round((height * tier) / tiers.length);
  const heightOf = (tier: number): number => topOf(tier + 1) - topOf(tier);
  const baselineAt = (middle: number): number => Math.round(middle + theme.fontSize * BASELINE_DROP * pixelRatio);

  if (scene.shades.length) surface.useColor(theme.weekend);
  for (const { left, right } of scene.shades) {
    surface.rect(snap(left), topOf(finest), snap(right) - snap(left), heightOf(finest));
  }

  surface.useColor(theme.line);
  tiers.forEach(({ ticks }, tier) => {
    const [top, tierHeight] = [topOf(tier), heightOf(tier)];
    for (const x of ticks) surface.rect(lineAt(x, picture), top, lineWidth, tierHeight);
    if (tier && scene.divider) surface.rect(0, top, width, lineWidth);
  });
  surface.rect(0, height - lineWidth, width, lineWidth);

  if (now !== undefined) {
    // A pointer at the foot rather than a line, which would strike through a label.
    surface.useColor(theme.now);
    for (let row = 0, rows = snap(6); row < rows; row++) {
      surface.rect(lineAt(now, picture) - row, height - 1 - row, 2 * row + lineWidth, 1);
    }
  }

  surface.useColor(theme.text);
  tiers.forEach(({ labels }, tier) => {
    const baseline = baselineAt(topOf(tier) + heightOf(tier) / 2);
    for (const { text, left } of labels) surface.text(text, snap(left), baseline);
  });
  if (hint) surface.text(hint.text, snap(hint.left), baselineAt(height / 2));
}
