import type { PropertyDeclarations } from '@lit/reactive-element';

import type { TimelineFormatRow } from '../../preferences/rows.js';
import type { PreferencesService } from '../../preferences/service.js';
import { toMillis, type Time } from '../../time/instant.js';
import { visibleIntervals } from '../../view/layout.js';

import { byTier, type Intervals } from '../../timeline/track.js';
import { LanguageController } from '../../ui/language-controller.js';
import { Menu } from '../../ui/menu.js';
import { PreferencesController } from '../../ui/preferences-controller.js';
import { removeOwnDialogs, requestDialog } from '../../ui/requests.js';
import { AxisModel } from './axis-model.js';
import { viewCommands, type TimelineMenuItem } from './commands.js';
import { DragController } from './drag-controller.js';
import { HeaderBase } from './header-base.js';
import { listenToKeys } from './keys.js';
import type { OptionName } from './options.js';
import { pngOf, svgOf } from './pictures.js';
import { Presenter } from './presenter.js';
import { ScrollLink } from './scroll-link.js';
import { styles } from './styles.js';
import { TargetFinder } from './target-finder.js';
import { xIn, type ViewControl } from './view-control.js';
import { listenToWheel } from './wheel.js';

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
export class GanttTimelineHeader extends HeaderBase {
  static override styles = styles;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override properties: PropertyDeclarations = {
    start: { noAccessor: true },
    pixelsPerDay: { attribute: 'pixels-per-day', noAccessor: true },
    locale: { noAccessor: true },
    preferences: { attribute: false, noAccessor: true },
    scrollTarget: { attribute: 'scroll-target', noAccessor: true },
    showNow: { attribute: 'show-now', type: Boolean },
    shadeWeekends: { attribute: 'shade-weekends', type: Boolean },
    noGestures: { attribute: 'no-gestures', type: Boolean },
    noMenu: { attribute: 'no-menu', type: Boolean },
    menuItems: { attribute: false },
  };

  /** Marks the present moment. */
  showNow = false;
  /** Shades the locale's weekend days. */
  shadeWeekends = false;
  /** Turns off panning and zooming by pointer, wheel and key. */
  noGestures = false;
  /** Turns off the menu. */
  noMenu = false;
  /** The host's own items, shown at the end of the menu. */
  menuItems: readonly TimelineMenuItem[] = [];

  readonly #presenter: Presenter = new Presenter(this, {
    makeModel: () => this.#makeModel(),
    link: () => this.#scrollLink.attach(this.#hasRange ? this.scrollTarget : undefined),
    warn: () => this.#warn(),
    align: () => this.#scrollLink.lead(),
  });
  readonly #control: ViewControl = {
    surface: this.#presenter.canvas.element,
    viewport: this.#presenter.rawViewport,
    hasGestures: () => !this.noGestures,
    move: (change) => {
      change(this.#presenter.viewport);
      this.#presenter.invalidate('user');
    },
    openMenu: (clientX, clientY) => this.#openMenu(clientX, clientY),
  };
  readonly #menu = new Menu();
  readonly #scrollLink = new ScrollLink(this, this.#control, () => this.#presenter.invalidate());
  readonly #targetFinder = new TargetFinder(this, () => this.#presenter.remeasure());
  readonly #preferences = new PreferencesController(this, () => this.#presenter.remodel());
  readonly #language = new LanguageController(this, () => {
    this.#presenter.remeasure();
    this.#presenter.remodel();
  });

  constructor() {
    super();
    const { surface } = this.#control;
    Object.assign(surface, { role: 'application', part: 'axis', tabIndex: 0 });
    new DragController(this, this.#control);
    listenToWheel(this.#control);
    listenToKeys(this.#control, () => (this.#presenter.narrator.speaksNext = true));
    surface.addEventListener('pointermove', ({ offsetX, offsetY, buttons }) => {
      if (!buttons) surface.title = this.#presenter.cutLabelAt(offsetX, offsetY);
    });
    this.addEventListener('timeline-format-apply', ({ detail }) =>
      this.#presenter.zoom(detail.pixelsPerDay, undefined, 'user'),
    );
  }

  /** The time at the leading edge. Text is milliseconds or ISO 8601, which without an offset is wall time in `timeZone`. */
  get start(): number {
    return this.#presenter.readStart();
  }
  set start(time: Time | string | undefined) {
    this.setOption('start', time);
  }

  /** The scale: CSS pixels for 86,400,000 ms. Setting it keeps `start`. */
  get pixelsPerDay(): number {
    return this.#presenter.viewport.scale;
  }
  set pixelsPerDay(scale: number | undefined) {
    this.setOption('pixelsPerDay', scale);
  }

  /** The time at the trailing edge. */
  get end(): number {
    return this.#presenter.viewport.end;
  }

  /** The row of the table that serves at the present scale, if any is enabled. */
  get activeFormat(): TimelineFormatRow | undefined {
    return this.#presenter.model.formatAt(this.pixelsPerDay);
  }

  /** A BCP 47 tag for dates. By default the nearest `lang`, then the browser's. */
  get locale(): string {
    return this.options.values.locale ?? this.#language.tag;
  }
  set locale(tag: string | undefined) {
    this.setOption('locale', tag);
  }

  /** The service in use: the one set here, else the context's, else the page's. */
  get preferences(): PreferencesService {
    return this.#preferences.service;
  }
  set preferences(service: PreferencesService | undefined) {
    this.#preferences.service = service;
  }

  /** A chart body, or its id, that scrolls with the header between `min` and `max`. */
  get scrollTarget(): HTMLElement | undefined {
    return this.#targetFinder.find();
  }
  set scrollTarget(target: HTMLElement | string | null | undefined) {
    this.#targetFinder.wanted = target ?? undefined;
  }

  /** The distance of a time from the left edge, in CSS pixels. */
  timeToX(time: Time): number {
    return this.#presenter.viewport.timeToX(toMillis(time));
  }

  /** The time at a distance from the left edge. */
  xToTime(x: number): number {
    return this.#presenter.viewport.xToTime(x);
  }

  /** Sets the scale, and keeps in place the time at `anchorX`: by default, the middle. */
  zoomTo(pixelsPerDay: number, anchorX?: number): void {
    this.#presenter.zoom(pixelsPerDay, anchorX, 'host');
  }

  /** Fills the width with a range. A header that has no width yet does so when it gets one. */
  fit(from: Time, to: Time): void {
    const [start, end] = [toMillis(from, 'from'), toMillis(to, 'to')];
    if (start >= end) throw new RangeError(`Invalid range: from ${start} is not before to ${end}`);
    this.#presenter.fit(start, end);
    this.#presenter.invalidate('host');
  }

  /** The intervals on screen, for a host's grid. A tier whose intervals are under 2 px wide has none. */
  intervals(): Intervals {
    const { view, tracks } = this.#presenter.scene;
    return byTier(tracks, (track) => visibleIntervals(track, view).map((interval) => ({ ...interval })));
  }

  /** Opens the time line format dialog, as the menu does. */
  openFormatDialog(): void {
    const settings = { ...this.#presenter.model.settings, preferences: this.preferences, expandsTokens: true };
    void requestDialog(this, 'timeline-format-request', { pixelsPerDay: this.pixelsPerDay, settings });
  }

  /** What is on screen, as the text of an SVG file. */
  toSVG(): string {
    return svgOf(this.#presenter);
  }

  /** What is on screen, as a PNG: by default at the screen's pixel ratio. */
  toBlob(pixelRatio: number = devicePixelRatio): Promise<Blob> {
    return pngOf(this.#presenter, pixelRatio);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'dir'];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'lang' || name === 'dir') this.#language.refresh();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#menu.close();

    removeOwnDialogs(this);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#control.surface, this.#presenter.narrator.status);
    return root;
  }

  /** @internal */
  protected override updated(): void {
    this.#control.surface.classList.toggle('movable', !this.noGestures);
    this.#presenter.invalidate();
  }

  /** @internal */
  protected override setOption(name: OptionName, input: unknown): void {
    const { options } = this;
    const { values } = options;
    const presenter = this.#presenter;
    const { start: oldStart, [name]: oldValue } = values;
    if (!options.set(name, input)) return;
    // A start given as wall time moves with the zone, until the view has moved on.
    const isRezoned = values.start !== oldStart && presenter.rawViewport.wantedStart === oldStart;
    if (values.start !== undefined && (name === 'start' || isRezoned)) presenter.setStart(values.start);
    if (values.pixelsPerDay && name === 'pixelsPerDay') presenter.setScale(values.pixelsPerDay);
    if (name !== 'start' && name !== 'pixelsPerDay' && values[name] !== oldValue) {
      presenter.rawViewport.bound(options.bounds, options.zone);
      presenter.remodel();
      if (this.#targetFinder.wanted) presenter.remeasure();
    }
    presenter.invalidate('host');
  }

  #makeModel(): AxisModel {
    const { locale, timeZone, origin, fiscalYearStart, firstDayOfWeek, minimalDaysInFirstWeek } = this;
    const settings = { locale, timeZone, origin, fiscalYearStart, firstDayOfWeek, minimalDaysInFirstWeek };
    return new AxisModel(this.preferences.store.contents.timelineFormats, settings, this.#language.tag);
  }

  get #hasRange(): boolean {
    return this.min !== undefined && this.max !== undefined;
  }

  #warn(): void {
    const { wanted } = this.#targetFinder;
    this.options.warnOfConflict();
    if (this.#presenter.canvas.isTooWide) this.options.warn('width', 'is too wide for a canvas: use scroll-target');
    if (!wanted || document.readyState === 'loading') return;
    if (!this.scrollTarget) this.options.warn('target', `finds no scroll target "${String(wanted)}"`);
    else if (!this.#hasRange) this.options.warn('target', 'needs min and max to scroll');
  }

  #openMenu(clientX: number, clientY: number): boolean {
    if (this.noMenu) return false;
    const { translate } = this.#presenter.model;
    const time = this.xToTime(xIn(this.#control, clientX));
    const groups = [
      [{ label: translate('menuFormat'), run: () => this.openFormatDialog() }],
      viewCommands(this.#control, translate),
      (this.menuItems ?? []).map((item) => ({ ...item, run: () => item.action(time) })),
    ];
    this.#menu.open(this.#control.surface, translate('timeLine'), groups, clientX, clientY);
    return true;
  }
}
