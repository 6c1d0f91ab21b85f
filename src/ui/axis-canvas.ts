import { css } from '@lit/reactive-element';
import { CanvasPainter } from '../paint/canvas.js';
import { textMeasurer } from '../paint/measurer.js';
import type { Look, Scene } from '../paint/picture.js';

import { create, Subscriptions } from './dom.js';

export const axisCanvasStyles = css`
  .axis {
    position: relative;
    height: 100%;
    overflow: hidden;
    background: var(--_band);
    font-size: var(--timeline-font-size, 12px);
  }
  .axis canvas {
    position: absolute;
    top: 0;
    left: 0;
  }
  /* Holds the theme as real properties. Its transition reports a change of colour, and its size one of font. */
  .probe {
    position: absolute;
    visibility: hidden;
    forced-color-adjust: none;
    color: var(--_color);
    background: var(--_band);
    border-color: var(--_line) var(--_weekend) var(--_now);
    padding-inline-start: 1px;
    transition: all 1ms;
  }
  .probe::before {
    content: 'Wed0';
  }
`;

/** Shows scenes that are painted offscreen, and knows the size, direction and theme that CSS gives them. */
export class AxisCanvas {
  width = 0;
  height = 0;
  isRtl = false;
  readonly #canvas = create('canvas', { 'aria-hidden': 'true', width: '0', height: '0' });
  readonly #probe = create('span', { class: 'probe' });
  readonly element = create('div', { class: 'axis' }, this.#canvas, this.#probe);
  readonly #painter = new CanvasPainter(() => this.#onChange());
  readonly #subscriptions = new Subscriptions();
  readonly #onChange: () => void;
  #look: Look | undefined;
  #shownSetUp: unknown;
  #context: CanvasRenderingContext2D | null = null;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get look(): Look {
    if (this.#look) return this.#look;
    const style = getComputedStyle(this.#probe);
    const font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const theme = {
      font,
      fontSize: parseFloat(style.fontSize),
      background: style.backgroundColor,
      text: style.color,
      line: style.borderTopColor,
      weekend: style.borderRightColor,
      now: style.borderBottomColor,
    };
    return (this.#look = { theme, measurer: textMeasurer(font) });
  }

  connect(): void {
    const subscriptions = this.#subscriptions;
    subscriptions.end();
    subscriptions.watchSize(this.#remeasure, this.element);
    subscriptions.watchSize(this.restyle, this.#probe);
    subscriptions.listen(this.#probe, 'transitionend', (event) => {
      event.stopPropagation();
      this.restyle();
    });
    subscriptions.listen(document.fonts, 'loadingdone', this.restyle);
    subscriptions.listen(this.#canvas, 'contextrestored', this.restyle);

    // The query holds for one ratio only, so each change needs a new one.
    subscriptions.listen(matchMedia(`(resolution:${devicePixelRatio}dppx)`), 'change', () => {
      this.connect();
      this.#onChange();
    });
    this.#look = undefined;
  }

  disconnect(): void {
    this.#subscriptions.end();
  }

  /** Reads the size and direction now, which forces a layout. Tells whether they changed. */
  measure(): boolean {
    const style = getComputedStyle(this.element);
    // Unlike a bounding box, the computed size is untouched by transforms.
    const sizeOf = (length: string): number => (length.endsWith('px') && parseFloat(length)) || 0;
    const before = [this.width, this.height, this.isRtl].join();
    [this.width, this.height, this.isRtl] = [sizeOf(style.width), sizeOf(style.height), style.direction === 'rtl'];
    return before !== [this.width, this.height, this.isRtl].join();
  }

  readonly restyle = (): void => {
    this.#look = undefined;
    this.measure();
    this.#onChange();
  };

  readonly #remeasure = (): void => {
    if (this.measure()) this.#onChange();
  };

  paint(scene: Scene): void {
    const painter = this.#painter;
    painter.paint(scene, this.look, devicePixelRatio);
    if (painter.setUp !== this.#shownSetUp) this.#matchPainter();
    // A copy reaches the screen with the page's own changes. A transferred canvas can be frames ahead of them or behind.
    this.#context?.drawImage(painter.canvas, 0, 0);
  }

  #matchPainter(): void {
    const {
      canvas: { width, height },
      pixelRatio,
      setUp,
    } = this.#painter;
    Object.assign(this.#canvas, { width, height });
    Object.assign(this.#canvas.style, { width: `${width / pixelRatio}px`, height: `${height / pixelRatio}px` });
    this.#context = this.#canvas.getContext('2d');
    if (this.#context) this.#context.globalCompositeOperation = 'copy';
    this.#shownSetUp = setUp;
  }
}
