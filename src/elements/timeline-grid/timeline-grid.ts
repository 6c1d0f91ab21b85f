import { ReactiveElement, type CSSResult, type PropertyDeclarations } from '@lit/reactive-element';
import { drawGrid } from '../../paint/grid.js';
import type { Picture, Theme } from '../../paint/picture.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { create, Subscriptions } from '../../ui/dom.js';
import { ElementFinder } from '../../ui/element-finder.js';
import { pageOf, windowOf } from '../../ui/page.js';
import { PICTURE_REQUEST, type PictureRequest } from '../../ui/picture-request.js';
import { Probe } from '../../ui/probe.js';
import { warnerFor } from '../../ui/warnings.js';
import type { GanttTimelineHeader } from '../gantt-timeline-header/gantt-timeline-header.js';
import { styles } from './styles.js';

const HEADER_TAG = 'gantt-timeline-header';

/**
 * Continues a header's lines, shading and markers behind a chart's bars. Make it as wide as the header, and as high as you like.
 *
 * @tag timeline-grid
 * @cssprop --timeline-line-color - Tick lines. By default the header's.
 * @cssprop --timeline-weekend-color - Shading. By default the header's.
 * @cssprop --timeline-now-color - The line for now. By default the header's.
 */
export class TimelineGrid extends ReactiveElement {
  static override styles = styles;
  static override properties: PropertyDeclarations = {
    for: { noAccessor: true },
    header: { attribute: false, noAccessor: true },
  };

  // One pixel high and stretched, so that the cost does not grow with the height.
  readonly #canvas = create('canvas', { width: '0', height: '1', 'aria-hidden': 'true' });
  readonly #box = create('div', {}, this.#canvas);
  readonly #probe = new Probe();
  readonly #finder = new ElementFinder(this, () => this.#follow());
  readonly #subscriptions = new Subscriptions();
  readonly #warn = warnerFor('timeline-grid');
  #for: string | undefined;
  #header: GanttTimelineHeader | undefined;
  #picture: Picture | undefined;
  #theme: Theme | undefined;

  /** The id of the header, in the same document or shadow root. */
  get for(): string | undefined {
    return this.#for;
  }
  set for(id: string | undefined) {
    if (id === this.#for) return;
    this.#for = id ?? undefined;
    this.#follow();
  }

  /** The header that it continues: the one set here, else the one that `for` names. */
  get header(): GanttTimelineHeader | undefined {
    return this.#header ?? (this.#finder.found as GanttTimelineHeader | undefined);
  }
  set header(header: GanttTimelineHeader | null | undefined) {
    if (header === this.#header) return;
    this.#header = header ?? undefined;
    this.#follow();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(
      this.renderRoot as ShadowRoot,
      (this.constructor as typeof ReactiveElement).elementStyles as CSSResult[],
    );
    this.#follow();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follow();
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    root.append(this.#box, this.#probe.element);
    return root;
  }

  #follow(): void {
    const subscriptions = this.#subscriptions;
    subscriptions.end();
    this.#finder.seek(this.#header ?? this.#for);
    this.#picture = undefined;
    this.#canvas.width = 0;
    if (!this.isConnected) return;
    // By then a framework has rendered the header too.
    subscriptions.nextFrame(this, () => this.#checkHeader());
    const { header } = this;
    if (header?.localName !== HEADER_TAG || !pageOf(this).hasLayout) return;
    const request: PictureRequest = { listener: (picture) => this.#show(picture) };
    header.dispatchEvent(new CustomEvent(PICTURE_REQUEST, { detail: request }));
    if (request.stop) subscriptions.add(request.stop);
    else this.#followOnceDefined(header);
    const repaint = (): void => {
      this.#theme = undefined;
      if (this.#picture) this.#show(this.#picture);
    };
    this.#probe.watch(subscriptions, repaint);
    subscriptions.listen(this.#canvas, 'contextrestored', repaint);
  }

  #followOnceDefined(header: HTMLElement): void {
    const { customElements } = windowOf(header);
    if (!customElements.get(HEADER_TAG)) void customElements.whenDefined(HEADER_TAG).then(() => this.#follow());
    // It is yet to be parsed to its end, or to be put into the page.
    else this.#subscriptions.nextFrame(this, () => header.isConnected && header.shadowRoot && this.#follow());
  }

  #checkHeader(): void {
    const { missing, found } = this.#finder;
    if (missing) this.#warn('for', `finds no header "${missing}"`);
    else if (found && found.localName !== HEADER_TAG) this.#warn('for', `needs a header, not a <${found.localName}>`);
  }

  #show(picture: Picture): void {
    const canvas = this.#canvas;
    const last = this.#picture;
    const { pixelRatio, look, scene } = (this.#picture = picture);
    if (look !== last?.look || !this.#theme) this.#theme = this.#readTheme(look.theme);
    if (scene.mapping.width !== last?.scene.mapping.width || pixelRatio !== last.pixelRatio) {
      canvas.width = Math.round(scene.mapping.width * pixelRatio);
      canvas.style.width = `${canvas.width / pixelRatio}px`;
      this.#box.style.width = `${scene.mapping.width}px`;
    }
    const context = canvas.getContext('2d');
    if (context) drawGrid(context, picture, this.#theme);
  }

  /** The header's colours stand in for those that the host gives the grid none for. */
  #readTheme(ofHeader: Theme): Theme {
    for (const name of ['line', 'weekend', 'now'] as const) {
      this.#probe.element.style.setProperty(`--_${name}`, `var(--timeline-${name}-color,${ofHeader[name]})`);
    }
    return windowOf(this).matchMedia('(forced-colors:active)').matches ? ofHeader : this.#probe.readTheme();
  }
}
