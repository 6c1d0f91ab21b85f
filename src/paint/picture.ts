import type { TextMeasurer } from '../view/label-text.js';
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
  /** A marker's colour in sRGB: the accent, for none or for what is no colour. */
  colorOf(color: string | undefined): string;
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
  /** For a surface that can keep a name with what `draw` draws. */
  named?(name: string, draw: () => void): void;
}

/** The device pixel at which a line begins. It takes the first pixel of the interval that it opens. */
export function lineAt(x: number, { scene, pixelRatio, lineWidth }: Picture): number {
  return Math.round(x * pixelRatio) - (scene.mapping.isRtl ? lineWidth : 0);
}

export function drawShades(surface: Omit<Surface, 'text'>, picture: Picture, top: number, height: number): void {
  const { scene, look, pixelRatio } = picture;
  if (scene.shades.length) surface.useColor(look.theme.weekend);
  for (const { left, right } of scene.shades) {
    const from = Math.round(left * pixelRatio);
    surface.rect(from, top, Math.round(right * pixelRatio) - from, height);
  }
}
