import { ReactiveElement, type CSSResult, type PropertyDeclarations } from '@lit/reactive-element';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import type { Time } from '../../time/instant.js';
import { TIER_NAMES } from '../../timeline/format.js';
import { timeOnAxis } from '../../timeline/settings.js';
import { byTier, trackAt, type Intervals } from '../../timeline/track.js';
import type { WorkingCalendar } from '../../timeline/working-calendar.js';
import { adoptStyles } from '../../ui/adopt-styles.js';
import { Subscriptions } from '../../ui/dom.js';
import type { ViewSource } from '../../ui/events.js';
import { pageOf } from '../../ui/page.js';
import { removeOwnDialogs } from '../../ui/requests.js';
import { visibleIntervals } from '../../view/layout.js';
import { zoom } from '../../view/moves.js';
import { snapTo } from '../../view/snap.js';
import type { SettingsInForce } from './axis-model.js';
import { listenToClicks } from './clicks.js';
import { DragController } from './drag-controller.js';
import { requestFormatDialog } from './format-request.js';
import { activeTracks, tooltipAt } from './hits.js';
import { listenToKeys } from './keys.js';
import { MenuController } from './menu-controller.js';
import { pngOf, svgOf, type ExportRange } from './pictures.js';
import { Presenter } from './presenter.js';
import { declarationOf, SETTING_ENTRIES, type HeaderSettings } from './settings.js';
import { styles } from './styles.js';
import { listenToWheel } from './wheel.js';

export interface SnapOptions {
  /** `top` and `bottom` are the outermost tiers shown. With no middle tier, `middle` is the bottom one. */
  readonly tier?: 'top' | 'middle' | 'bottom';
  readonly round?: 'nearest' | 'floor' | 'ceil';
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the class defines these accessors in a loop */
export interface GanttTimelineHeader extends HeaderSettings {}

/**
 * A time axis that stretches from centuries to seconds, and changes its format as it goes.
 *
 * @tag gantt-timeline-header
 * @fires {TimelineEventMap['timeline-view-change']} timeline-view-change - The view changed, by `'user'`, `'host'` or `'resize'`. Once a frame at most, before that frame is painted.
 * @fires {TimelineEventMap['timeline-format-change']} timeline-format-change - The active row changed.
 * @fires {TimelineEventMap['timeline-interval-click']} timeline-interval-click - A click or tap that was no drag. Cancel it, and a double click does not zoom to the interval.
 * @fires {TimelineEventMap['timeline-format-request']} timeline-format-request - Asks for the dialog. Cancel it to show your own.
 * @fires {TimelineEventMap['timeline-format-apply']} timeline-format-apply - The dialog applied a row to this header. It does not bubble.
 * @fires {TimelineEventMap['preferences-error']} preferences-error - The formats could not be loaded or saved.
 * @csspart axis - The painted band.
 * @csspart menu - The context menu.
 * @csspart menu-item - One item of the menu.
 * @cssprop --timeline-background - The ground of the axis, the menu and the dialogs.
 * @cssprop --timeline-color - Text.
 * @cssprop --timeline-accent - Focus, selection, markers and the OK button.
 * @cssprop --timeline-line-color - Tick lines, dividers and borders.
 * @cssprop --timeline-weekend-color - The shading of weekends and of non-working time.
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
  readonly #menu = new MenuController(this, this.#state);

  constructor() {
    super();
    const state = this.#state;
    const surface = state.canvas.element;
    // Its own, since a host may push to it.
    state.set('menuItems', []);
    for (const [name, value] of Object.entries({ role: 'application', part: 'axis', tabindex: '0' })) {
      surface.setAttribute(name, value);
    }
    surface.classList.add('movable');
    listenToClicks(this, state, new DragController(this, state, this.#menu));
    listenToWheel(new Subscriptions(), surface, state, () => !this.noGestures);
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

  /** The calendar settings in force: the user's choices, over the attributes, over the locale. */
  get settings(): SettingsInForce {
    return this.#state.model.settings();
  }

  /** Reckons with the header's working hours and holidays, in its zone. */
  get workingCalendar(): WorkingCalendar {
    return this.#state.model.workingCalendar();
  }

  /** The distance of a time from the left edge, in CSS pixels. */
  timeToX(time: Time): number {
    return this.#state.view.mapping.timeToX(this.#state.instantOf(time));
  }

  /** The time at a distance from the left edge. */
  xToTime(x: number): number {
    return this.#state.view.mapping.xToTime(x);
  }

  /** The distance of a time from `min` in day widths, whether time is hidden or not: the `--day` of a CSS chart. */
  dayOf(time: Time): number {
    const { measure, min } = this.#state.limits;
    return measure.distance(min, this.#state.instantOf(time)) / measure.day;
  }

  /** A boundary of the active format, on screen or off: by default the nearest of the bottom tier. */
  snap(time: Time, options: SnapOptions = {}): number {
    const { tier = 'bottom', round = 'nearest' } = options;
    if (!TIER_NAMES.includes(tier)) throw new RangeError(`Invalid tier: ${tier} is not top, middle or bottom`);
    if (!/^(nearest|floor|ceil)$/.test(round))
      throw new RangeError(`Invalid round: ${round} is not nearest, floor or ceil`);
    const millis = timeOnAxis(this.#state.instantOf(time), 'time');
    const tracks = activeTracks(this.#state);
    const track = trackAt(tracks, tier) ?? tracks.at(-1);
    return track ? snapTo(track, millis, round, this.#state.model.measure) : millis;
  }

  /** Sets the scale, and keeps in place the time at `anchorX`: by default, the middle. */
  zoomTo(pixelsPerDay: number, anchorX?: number): void {
    this.#zoom(pixelsPerDay, anchorX, 'host');
  }

  /** Fills the width with a range. A header that has no width yet does so when it gets one. */
  fit(from: Time, to: Time): void {
    const [start, end] = [this.#state.instantOf(from, 'from'), this.#state.instantOf(to, 'to')];
    if (start >= end) throw new RangeError(`Invalid range: from ${String(from)} is not before to ${String(to)}`);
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

  /** Opens the menu, for a button of the host's: below `anchor`, or else at the middle of the axis. */
  openMenu(anchor?: Element): void {
    if (anchor) this.#menu.openBelow(anchor);
    else this.#menu.open();
  }

  /** What is on screen, or the axis for any range, as the text of an SVG file. */
  toSVG(range?: ExportRange): string {
    return svgOf(this.#state, range);
  }

  /** What is on screen, or the axis for any range, as a PNG: by default at the screen's pixel ratio. */
  toBlob(pixelRatio: number = pageOf(this).pixelRatio, range?: ExportRange): Promise<Blob> {
    return pngOf(this.#state, pixelRatio, range);
  }

  /**
   * For a linked chart: shades non-working time in place of hiding it, until the result is called.
   * @internal
   */
  keepLinear(): () => void {
    return this.#state.keepLinear();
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

  #zoom(scale: number, anchorX: number | undefined, source: ViewSource): void {
    if (!(scale > 0)) throw new RangeError(`Invalid pixelsPerDay: ${scale} is no positive number`);
    if (!Number.isFinite(anchorX ?? 0)) throw new RangeError(`Invalid anchorX: ${anchorX}`);
    if (this.#state.view.mapping.width) this.#state.move(zoom(scale, anchorX), source);
    else this.#state.wish({ scale }, source);
  }
}
