import { contextOf } from './measurer.js';
import { drawScene, type Look, type Scene, type Surface } from './picture.js';

/** Paints scenes on an `OffscreenCanvas` of its own, which it sizes to them. */
export class CanvasPainter implements Surface {
  readonly canvas = new OffscreenCanvas(1, 1);
  pixelRatio = 1;
  readonly #isOpaque: boolean;
  readonly #context: OffscreenCanvasRenderingContext2D;
  /** What the context is set up for. Setting a font is slow, even to the one that it has. */
  setUp: { width: number; height: number; look: Look; isRtl: boolean } | undefined;

  /** An opaque painter needs an opaque background for each picture. */
  constructor(isOpaque = false) {
    this.#isOpaque = isOpaque;
    this.#context = contextOf(this.canvas, !isOpaque);
  }

  /** The ground stays clear unless a `background` is given. */
  paint(scene: Scene, look: Look, pixelRatio: number, background?: string): void {
    const { isRtl } = scene.view;
    const width = Math.max(1, Math.round(scene.view.width * pixelRatio));
    const height = Math.max(1, Math.round(scene.height * pixelRatio));
    const { setUp } = this;
    const isSameSize = setUp?.width === width && setUp.height === height && this.pixelRatio === pixelRatio;
    if (!isSameSize || setUp.look !== look || setUp.isRtl !== isRtl) {
      Object.assign(this.canvas, { width, height });
      Object.assign(this.#context, { font: look.theme.font, textAlign: 'left', direction: isRtl ? 'rtl' : 'ltr' });
      // Text is drawn at the size at which it was measured, and scaled: hinting makes other sizes other widths.
      this.#context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
      this.pixelRatio = pixelRatio;
      this.setUp = { width, height, look, isRtl };
    }
    if (!this.#isOpaque) this.#context.clearRect(0, 0, width / pixelRatio, height / pixelRatio);
    if (background) {
      this.useColor(background);
      this.rect(0, 0, width, height);
    }
    drawScene(this, scene, look);
  }

  useColor(color: string): void {
    this.#context.fillStyle = color;
  }

  rect(x: number, y: number, width: number, height: number): void {
    const ratio = this.pixelRatio;
    this.#context.fillRect(x / ratio, y / ratio, width / ratio, height / ratio);
  }

  text(text: string, left: number, baseline: number): void {
    this.#context.fillText(text, left / this.pixelRatio, baseline / this.pixelRatio);
  }
}
