import { css } from '@lit/reactive-element';
import { textMeasurer } from '../paint/measurer.js';
import type { Look, Scene } from '../paint/picture.js';
import { Screen } from '../paint/screen.js';
import { create, Subscriptions } from './dom.js';
import { probeStyles, themeOf } from './probe.js';

/** In device pixels. Some engines allow twice as much. */
const WIDEST_CANVAS = 32_767;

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
  ${probeStyles}
`;

/** Shows scenes that are painted offscreen, and knows the size, direction and theme that CSS gives them. */
export class AxisCanvas {
  width = 0;
  height = 0;
  isRtl = false;
  isTooWide = false;
  readonly #probe = create('span', { class: 'probe' });
  readonly element = create('div', { class: 'axis' }, this.#probe);
  readonly #subscriptions = new Subscriptions();
  readonly #onChange: () => void;
  #screen: Screen | undefined;
  #look: Look | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get look(): Look {
    if (this.#look) return this.#look;
    const theme = themeOf(this.#probe);
    return (this.#look = { theme, measurer: textMeasurer(theme.font) });
  }

  connect(): void {
    const subscriptions = this.#subscriptions;
    subscriptions.end();
    subscriptions.watchSize(this.#remeasure, this.element);
    subscriptions.watchSize(this.#restyle, this.#probe);
    subscriptions.listen(this.#probe, 'transitionend', (event) => {
      event.stopPropagation();
      this.#restyle();
    });
    subscriptions.listen(document.fonts, 'loadingdone', this.#restyle);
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
    const state = (): string => [this.width, this.height, this.isRtl].join();
    const before = state();
    [this.width, this.height, this.isRtl] = [sizeOf(style.width), sizeOf(style.height), style.direction === 'rtl'];
    this.isTooWide = this.width * devicePixelRatio > WIDEST_CANVAS;
    return before !== state();
  }

  readonly #restyle = (): void => {
    this.#look = undefined;
    this.measure();
    this.#onChange();
  };

  readonly #remeasure = (): void => {
    if (this.measure()) this.#onChange();
  };

  paint(scene: Scene): void {
    const { look } = this;
    // Whether a canvas is opaque is fixed when it is made.
    if (this.#screen?.isOpaque !== look.theme.isSolid) {
      this.#screen?.element.remove();
      this.#screen = new Screen(look.theme.isSolid, this.#onChange);
      this.element.prepend(this.#screen.element);
    }
    this.#screen.show(scene, look);
  }
}
