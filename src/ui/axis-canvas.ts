import { css } from '@lit/reactive-element';
import { CanvasPainter, LONGEST_SIDE } from '../paint/canvas.js';
import { estimatingMeasurer, textMeasurer } from '../paint/measurer.js';
import type { Look, Picture } from '../paint/picture.js';
import { Screen } from '../paint/screen.js';
import { memoize } from '../time/memoize.js';
import type { Mapping } from '../view/mapping.js';
import { sceneOf, type Content } from '../view/scene.js';
import { create, Subscriptions } from './dom.js';
import { pageOf, windowOf } from './page.js';
import { Probe, probeStyles } from './probe.js';

/** Chromium prints a canvas at a scale that it cuts to 64ths, so this must divide 64, and the sizes must be whole. */
const PAPER_RATIO = 4;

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
  @media print {
    .axis canvas {
      left: auto;
      inset-inline-start: 0;
    }
  }
  ${probeStyles}
`;

/** What the page gives the canvas. */
export interface Measures {
  readonly width: number;
  readonly height: number;
  readonly isRtl: boolean;
  readonly pixelRatio: number;
}

const UNMEASURED: Measures = { width: 0, height: 0, isRtl: false, pixelRatio: 1 };

/** Shows pictures that are painted offscreen, and knows the size, direction and theme that CSS gives them. */
export class AxisCanvas {
  readonly #probe = new Probe();
  readonly element = create('div', { class: 'axis' }, this.#probe.element);
  readonly #subscriptions = new Subscriptions();
  readonly #onChange: () => void;
  #measures: Measures | undefined;
  #look: Look | undefined;
  #screen: Screen | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Read from the page on first need, which forces a layout. A size of nothing is never relied on. */
  get measures(): Measures {
    if (!this.#measures?.width) this.#measures = this.#readMeasures();
    return this.#measures;
  }

  get look(): Look {
    return (this.#look ??= this.#readLook());
  }

  /** To be called once the element is in its page, and again after each move. */
  connect(): void {
    const { window, document } = pageOf(this.element);
    const subscriptions = this.#subscriptions;
    subscriptions.end();
    this.forget();
    // A canvas has the fonts of the window that made it.
    if (this.#screen && !(this.#screen.painter.canvas instanceof window.OffscreenCanvas)) this.#dropScreen();
    if (!pageOf(this.element).hasLayout) return;
    subscriptions.watchSize(this.#checkMeasures, this.element);
    this.#probe.watch(subscriptions, this.#restyle);
    subscriptions.listen(document.fonts, 'loadingdone', this.#restyle);
    // The query holds for one ratio only, so each change needs a new one.
    subscriptions.listen(window.matchMedia(`(resolution:${window.devicePixelRatio}dppx)`), 'change', () => {
      this.connect();
      this.#onChange();
    });
  }

  disconnect(): void {
    this.#subscriptions.end();
  }

  /** Has the size and direction read again when they are next needed. */
  remeasure(): void {
    this.#measures = undefined;
  }

  /** And the theme too. */
  forget(): void {
    this.#measures = this.#look = undefined;
  }

  pictureOf(mapping: Mapping, content: Content): Picture {
    const { look } = this;
    const { height, pixelRatio } = this.measures;
    return { scene: sceneOf(mapping, content, look.measurer), height, look, pixelRatio, lineWidth: 1 };
  }

  /** The same picture, as fine as a printer needs it. */
  forPaper(picture: Picture): Picture {
    const { zoom } = pageOf(this.element);
    const lineWidth = picture.scene.mapping.width * PAPER_RATIO * zoom > LONGEST_SIDE ? 1 : PAPER_RATIO;
    return { ...picture, height: Math.round(picture.height), pixelRatio: lineWidth * zoom, lineWidth };
  }

  show(picture: Picture): void {
    const { isSolid } = picture.look.theme;
    // Whether a canvas is opaque is fixed when it is made.
    if (this.#screen?.painter.isOpaque !== isSolid) {
      if (!pageOf(this.element).hasLayout) return;
      this.#dropScreen();
      const canvas = this.element.ownerDocument.createElement('canvas');
      canvas.setAttribute('aria-hidden', 'true');
      this.element.prepend(canvas);
      this.#screen = new Screen(canvas, new CanvasPainter(this.newCanvas(), isSolid), this.#restyle);
    }
    this.#screen.show(picture);
  }

  newCanvas(): OffscreenCanvas {
    return new (windowOf(this.element).OffscreenCanvas)(1, 1);
  }

  #dropScreen(): void {
    this.#screen?.element.remove();
    this.#screen = undefined;
  }

  #readMeasures(): Measures {
    const page = pageOf(this.element);
    if (!this.element.isConnected || !page.hasLayout) return UNMEASURED;
    const { style, pixelRatio } = page;
    // Unlike a bounding box, the computed size is untouched by transforms.
    return {
      width: pixelsOf(style.width),
      height: pixelsOf(style.height),
      isRtl: style.direction === 'rtl',
      pixelRatio,
    };
  }

  #readLook(): Look {
    const theme = this.#probe.readTheme();
    const measurer = pageOf(this.element).hasLayout
      ? textMeasurer(theme.font, this.newCanvas(), this.#probe.showLettersOf)
      : estimatingMeasurer(theme.fontSize);
    return { theme, measurer, colorOf: memoize(4096, (color) => this.#probe.colorOf(color)) };
  }

  readonly #restyle = (): void => {
    this.forget();
    this.#onChange();
  };

  readonly #checkMeasures = (): void => {
    this.remeasure();
    this.#onChange();
  };
}

export function pixelsOf(length: string): number {
  return (length.endsWith('px') && parseFloat(length)) || 0;
}
