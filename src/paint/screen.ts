import type { CanvasPainter } from './canvas.js';
import type { Picture } from './picture.js';

/**
 * A canvas in the page that shows copies of pictures painted offscreen. A copy reaches the screen with the page's own
 * changes, while a transferred canvas can be frames ahead of them or behind. An opaque picture covers the last one, which
 * spares a pass over every pixel to clear it.
 */
export class Screen {
  readonly element: HTMLCanvasElement;
  readonly painter: CanvasPainter;
  readonly #context: CanvasRenderingContext2D | null;

  constructor(element: HTMLCanvasElement, painter: CanvasPainter, onRestored: () => void) {
    this.element = element;
    this.painter = painter;
    this.#context = element.getContext('2d', { alpha: !painter.isOpaque });
    for (const canvas of [element, painter.canvas]) {
      canvas.addEventListener('contextrestored', () => {
        painter.setUp = undefined;
        onRestored();
      });
    }
  }

  show(picture: Picture): void {
    const { painter } = this;
    const { setUp } = painter;
    painter.paint(picture, painter.isOpaque ? picture.look.theme.background : undefined);
    if (painter.setUp !== setUp) this.#matchPainter();
    this.#context?.drawImage(painter.canvas, 0, 0);
  }

  #matchPainter(): void {
    const { canvas, pixelRatio, isOpaque } = this.painter;
    const { width, height } = canvas;
    Object.assign(this.element, { width, height });
    Object.assign(this.element.style, { width: `${width / pixelRatio}px`, height: `${height / pixelRatio}px` });
    if (this.#context && !isOpaque) this.#context.globalCompositeOperation = 'copy';
  }
}
