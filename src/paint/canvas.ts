import { drawAxis } from './axis.js';
import { directionOf } from './direction.js';
import { contextOf } from './measurer.js';
import type { Look, Picture, Surface } from './picture.js';

/** In device pixels. Some engines allow twice as much. */
export const LONGEST_SIDE = 32_767;

/** Paints pictures on an `OffscreenCanvas`, which it sizes to them. */
export class CanvasPainter implements Surface {
  readonly canvas: OffscreenCanvas;
  readonly isOpaque: boolean;
  pixelRatio = 1;
  /** What the context is set up for. Setting a font is slow, even to the one that it has. */
  setUp: { width: number; height: number; look: Look } | undefined;
  readonly #context: OffscreenCanvasRenderingContext2D;
  #isRtl = false;
  #direction: CanvasDirection = 'ltr';

  /** An opaque painter needs an opaque background for each picture. */
  constructor(canvas: OffscreenCanvas, isOpaque = false) {
    this.canvas = canvas;
    this.isOpaque = isOpaque;
    this.#context = contextOf(canvas, !isOpaque);
  }

  /** The ground stays clear unless a `background` is given. */
  paint(picture: Picture, background?: string): void {
    const { look, pixelRatio } = picture;
    const { mapping } = picture.scene;
    this.#isRtl = mapping.isRtl;
    const width = Math.max(1, Math.round(mapping.width * pixelRatio));
    const height = Math.max(1, Math.round(picture.height * pixelRatio));
    const { setUp } = this;
    const isSameSize = setUp?.width === width && setUp.height === height && this.pixelRatio === pixelRatio;
    if (!isSameSize || setUp.look !== look) {
      Object.assign(this.canvas, { width, height });
      Object.assign(this.#context, { font: look.theme.font, textAlign: 'left', direction: this.#direction });
      // Text is drawn at the size at which it was measured, and scaled: hinting makes other sizes other widths.
      this.#context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
      this.pixelRatio = pixelRatio;
      this.setUp = { width, height, look };
    }
    if (!this.isOpaque) this.#context.clearRect(0, 0, width / pixelRatio, height / pixelRatio);
    if (background) {
      this.useColor(background);
      this.rect(0, 0, width, height);
    }
    drawAxis(this, picture);
  }

  useColor(color: string): void {
    this.#context.fillStyle = color;
  }

  rect(x: number, y: number, width: number, height: number): void {
    const ratio = this.pixelRatio;
    this.#context.fillRect(x / ratio, y / ratio, width / ratio, height / ratio);
  }

  text(text: string, left: number, baseline: number): void {
    const direction = directionOf(text, this.#isRtl);
    if (direction !== this.#direction) this.#context.direction = this.#direction = direction;
    this.#context.fillText(text, left / this.pixelRatio, baseline / this.pixelRatio);
  }
}
