import { ReactiveElement, type CSSResult, type PropertyDeclarations } from '@lit/reactive-element';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import { toMillis, type Time } from '../../time/instant.js';
import { timeIn } from '../../time/iso.js';
import { byTier, type Intervals } from '../../timeline/track.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { Subscriptions } from '../../ui/dom.js';
import type { ViewSource } from '../../ui/events.js';
import { pageOf } from '../../ui/page.js';
import { removeOwnDialogs } from '../../ui/requests.js';
import { visibleIntervals } from '../../view/layout.js';
import { zoom } from '../../view/moves.js';
import { DragController } from './drag-controller.js';
import { requestFormatDialog } from './format-request.js';
import { activeTracks, tooltipAt } from './hits.js';
import { listenToKeys } from './keys.js';
import { MenuController } from './menu-controller.js';
import { pngOf, svgOf } from './pictures.js';
import { Presenter } from './presenter.js';
import { declarationOf, SETTING_ENTRIES, type HeaderSettings } from './settings.js';
import { styles } from './styles.js';
import { listenToWheel } from './wheel.js';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the class defines these accessors in a loop */
export interface GanttTimelineHeader extends HeaderSettings {}

/**
 * A time axis that stretches from centuries to seconds, and changes its format as it goes.
 *
 * @tag gantt-timeline-header
 * @fires {TimelineEventMap['timeline-view-change']} timeline-view-change - The view changed, by `'user'`, `'host'` or `'resize'`. Once a frame at most, before that frame is painted.
 * @fires {TimelineEventMap['timeline-format-change']} timeline-format-change - The active row changed.
 * @fires {TimelineEventMap['timeline-format-request']} timeline-format-request - Asks for the dialog. Cancel it to show your own.
 * @fires {TimelineEventMap['timeline-format-apply']} timeline-format-apply - The dialog applied a row to this header. It does not bubble.
 * @fires {TimelineEventMap['preferences-error']} preferences-error - The formats could not be loaded or saved.
 * @csspart axis - The painted band.
 * @csspart menu - The context menu.
 * @csspart menu-item - One item of the menu.
 * @cssprop --timeline-background - The ground of the axis, the menu and the dialogs.
 * @cssprop --timeline-color - Text.
 * @cssprop --timeline-accent - Focus, selection and the OK button.
 * @cssprop --timeline-line-color - Tick lines, dividers and borders.
 * @cssprop --timeline-weekend-color - The shading of weekends.
 * @cssprop --timeline-now-color - The marker for now.
 * @cssprop [--timeline-font-size=12px] - The size of the labels. The header is 4.5 times as high, unless it has a `height`.
 * @cssprop [--timeline-radius=6px] - The corners of the menu and of controls.
 */
export class GanttTimelineHeader extends ReactiveElement {
  static override styles = styles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override properties: PropertyDeclarations = Object.fromEntries(SETTING_ENTRIES.map(declarationOf));

  static {
    for (const [name, { unset }] of SETTING_ENTRIES) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: GanttTimelineHeader) {
          return this.#state.get(name) ?? unset;
        },
        set(this: GanttTimelineHeader, input: unknown) {
          this.#state.set(name, input);
          if (name === 'noGestures') this.#state.canvas.element.classList.toggle('movable', !input);
        },
      });
    }
  }

  readonly #presenter = new Presenter(this);
  readonly #state = this.#presenter.state;

  constructor() {
    super();
    const state = this.#state;
    const surface = state.canvas.element;
    for (const [name, value] of Object.entries({ role: 'application', part: 'axis', tabindex: '0' })) {
      surface.setAttribute(name, value);
    }
    surface.classList.add('movable');
    new DragController(this, state, new MenuController(this, state));
    listenToWheel(new Subscriptions(), surface, state);
    listenToKeys(state, this.#presenter.narrator);
    surface.addEventListener('pointermove', (event) => {
      if (!event.buttons) surface.title = tooltipAt(state, event);
    });
    this.addEventListener('timeline-format-apply', ({ detail }) => this.#zoom(detail.pixelsPerDay, undefined, 'user'));
  }

  /** The time at the trailing edge. */
  get end(): number {
    return this.#state.view.mapping.end;
  }

  /** The row of the table that serves at the present scale, if any is enabled. */
  get activeFormat(): TimelineFormatRow | undefined {
    return this.#state.model.formatAt(this.pixelsPerDay);
  }

  /** The distance of a time from the left edge, in CSS pixels. */
  timeToX(time: Time): number {
    return this.#state.view.mapping.timeToX(this.#instant(time));
  }

  /** The time at a distance from the left edge. */
  xToTime(x: number): number {
    return this.#state.view.mapping.xToTime(x);
  }

  /** Sets the scale, and keeps in place the time at `anchorX`: by default, the middle. */
  zoomTo(pixelsPerDay: number, anchorX?: number): void {
    this.#zoom(pixelsPerDay, anchorX, 'host');
  }

  /** Fills the width with a range. A header that has no width yet does so when it gets one. */
  fit(from: Time, to: Time): void {
    const [start, end] = [this.#instant(from, 'from'), this.#instant(to, 'to')];
    if (start >= end) throw new RangeError(`Invalid range: from ${start} is not before to ${end}`);
    this.#state.fit(start, end);
  }

  /** The intervals on screen, for a host's grid. A tier whose intervals are under 2 px wide has none. */
  intervals(): Intervals {
    const { mapping } = this.#state.view;
    return byTier(activeTracks(this.#state), (track) =>
      visibleIntervals(track, mapping).map((interval) => ({ ...interval })),
    );
  }

  /** Opens the time line format dialog, as the menu does. */
  openFormatDialog(): void {
    requestFormatDialog(this, this.#state);
  }

  /** What is on screen, as the text of an SVG file. */
  toSVG(): string {
    return svgOf(this.#state);
  }

  /** What is on screen, as a PNG: by default at the screen's pixel ratio. */
  toBlob(pixelRatio: number = pageOf(this).pixelRatio): Promise<Blob> {
    return pngOf(this.#state, pixelRatio);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'dir'];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'lang' || name === 'dir') this.#state.language.refresh();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(
      this.renderRoot as ShadowRoot,
      (this.constructor as typeof ReactiveElement).elementStyles as CSSResult[],
    );
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeOwnDialogs(this);
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof ReactiveElement).shadowRootOptions);
    root.append(this.#state.canvas.element, this.#presenter.narrator.status);
    return root;
  }

  #instant(time: Time, name?: string): number {
    return typeof time === 'number' ? toMillis(time, name) : timeIn(time, this.#state.options.zone, name);
  }

  #zoom(scale: number, anchorX: number | undefined, source: ViewSource): void {
    if (!(scale > 0)) throw new RangeError(`Invalid pixelsPerDay: ${scale} is no positive number`);
    if (!Number.isFinite(anchorX ?? 0)) throw new RangeError(`Invalid anchorX: ${anchorX}`);
    if (this.#state.view.mapping.width) this.#state.move(zoom(scale, anchorX), source);
    else this.#state.wish({ scale }, source);
  }
}
