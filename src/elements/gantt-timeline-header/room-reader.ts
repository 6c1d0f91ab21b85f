import { pixelsOf, type AxisCanvas, type Measures } from '../../ui/axis-canvas.js';
import { pageOf } from '../../ui/page.js';
import type { Room } from '../../view/view.js';

/** For a page with no layout, such as a unit test's, where the header's inline style gives none. */
const DEFAULT_WIDTH = 1000;

/** Reads the room that the page gives a header. */
export class RoomReader {
  /** A header that is hidden keeps the room that it had. */
  last: Room = { width: 0, innerWidth: 0, isRtl: false };
  readonly #host: HTMLElement;
  readonly #canvas: AxisCanvas;
  #lastMeasures: Measures | undefined;

  constructor(host: HTMLElement, canvas: AxisCanvas) {
    this.#host = host;
    this.#canvas = canvas;
  }

  get measures(): Measures {
    const { measures } = this.#canvas;
    const host = this.#host;
    if (measures.width || !host.isConnected || pageOf(host).hasLayout) return measures;
    const isRtl = host.closest('[dir]')?.getAttribute('dir') === 'rtl';
    return { ...measures, width: pixelsOf(host.style.width) || DEFAULT_WIDTH, isRtl };
  }

  /** The same room until the canvas has been measured again. */
  read(scrollTarget: HTMLElement | undefined): Room {
    const { measures } = this;
    const { width, isRtl } = measures;
    if (measures === this.#lastMeasures || !width) return this.last;
    this.#lastMeasures = measures;
    const innerWidth = Math.min(width, scrollTarget?.clientWidth || width);
    return (this.last = { width, isRtl, innerWidth, scrolls: !!scrollTarget });
  }
}
