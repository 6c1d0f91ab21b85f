import { CanvasPainter } from './canvas.js';
import type { Look, Scene } from './picture.js';

/**
 * A canvas in the page that shows copies of pictures painted offscreen. A copy reaches the screen with the page's own
 * changes, while a transferred canvas can be frames ahead of them or behind.
 */
export class Screen {
  readonly element = document.createElement('canvas');
  /** An opaque picture covers the last one, which spares a pass over every pixel to clear it. */
  readonly isOpaque: boolean;
  readonly #painter: CanvasPainter;
  readonly #context: CanvasRenderingContext2D | null;

  constructor(isOpaque: boolean, onRestored: () => void) {
    this.isOpaque = isOpaque;
    this.#painter = new CanvasPainter(isOpaque);
    this.#context = this.element.getContext('2d', { alpha: !isOpaque });
    this.element.setAttribute('aria-hidden', 'true');
    for (const canvas of [this.element, this.#painter.canvas]) {
      canvas.addEventListener('contextrestored', () => {
        this.#painter.setUp = undefined;
        onRestored();
      });
    }
  }

  show(scene: Scene, look: Look): void {
    const painter = this.#painter;
    const { setUp } = painter;
    painter.paint(scene, look, devicePixelRatio, this.isOpaque ? look.theme.background : undefined);
    if (painter.setUp !== setUp) this.#matchPainter();
    this.#context?.drawImage(painter.canvas, 0, 0);
  }

  #matchPainter(): void {
    const { canvas, pixelRatio } = this.#painter;
    const { width, height } = canvas;
    Object.assign(this.element, { width, height });
    Object.assign(this.element.style, { width: `${width / pixelRatio}px`, height: `${height / pixelRatio}px` });
    if (this.#context && !this.isOpaque) this.#context.globalCompositeOperation = 'copy';
  }
}
