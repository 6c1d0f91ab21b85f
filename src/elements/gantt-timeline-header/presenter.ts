import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Scene } from '../../paint/picture.js';
import { isSame, type TimelineFormatRow } from '../../preferences/rows.js';
import { clamp, DAY, SECOND } from '../../time/instant.js';
import { roomForLabel, visibleIntervals, xOf, type View } from '../../view/layout.js';
import type { CalendarSettings } from '../../timeline/settings.js';
import { Viewport } from '../../view/viewport.js';
import { weekendsIn } from '../../view/weekends.js';
import { AxisCanvas } from '../../ui/axis-canvas.js';
import { send, type ViewSource } from '../../ui/events.js';
import { requestFrame } from '../../ui/frames.js';
import type { AxisModel } from './axis-model.js';
import { Narrator } from './narrator.js';

interface Host extends HTMLElement, ReactiveControllerHost {
  readonly showNow: boolean;
  readonly shadeWeekends: boolean;
}

interface Hooks {
  makeModel(): AxisModel;
  /** Called with each new look at the page, to find the scroll target. */
  link(): void;
  /** Called in each frame, by when the host has finished setting properties. */
  warn(): void;
  /** Called once the view is final, and again after the host has heard of it. */
  align(): void;
}

function isSameView(a: View, b: View): boolean {
  return a.start === b.start && a.scale === b.scale && a.width === b.width && a.isRtl === b.isRtl;
}

/** Gathers every change of a header into one frame: it settles the view, tells the host, and paints. */
export class Presenter implements ReactiveController {
  readonly canvas = new AxisCanvas(() => this.invalidate('resize'));
  readonly narrator = new Narrator(this.canvas.element);
  readonly #viewport = new Viewport();
  readonly #host: Host;
  readonly #hooks: Hooks;
  #source: ViewSource = 'resize';
  #model: AxisModel | undefined;
  #told: { view: View; settings: CalendarSettings; format: TimelineFormatRow | undefined } | undefined;
  #pendingFit: [from: number, to: number] | undefined;
  #isStale = true;
  #nowTimer = 0;

  constructor(host: Host, hooks: Hooks) {
    this.#host = host;
    this.#hooks = hooks;
    host.addController(this);
  }

  /** As it stands, with no look at the page. */
  get rawViewport(): Viewport {
    return this.#viewport;
  }

  /** Brought up to date first: with the page's size, direction and scroll target, and any fit that waited for them. */
  get viewport(): Viewport {
    const { canvas } = this;
    const viewport = this.#viewport;
    if ((this.#isStale || !canvas.width) && this.#host.isConnected) {
      this.#isStale = false;
      canvas.measure();
      this.#hooks.link();
    }
    // A hidden header keeps the view that it had.
    if (!canvas.width) return viewport;
    viewport.width = canvas.width;
    viewport.isRtl = canvas.isRtl;
    if (this.#pendingFit) {
      viewport.fit(...this.#pendingFit);
      this.#pendingFit = undefined;
    }
    return viewport;
  }

  get model(): AxisModel {
    return (this.#model ??= this.#hooks.makeModel());
  }

  get view(): View {
    const { start, end, scale, width, isRtl } = this.viewport;
    return { start, end, scale, width, isRtl };
  }

  get scene(): Scene {
    const { view, model } = this;
    const format = model.formatAt(view.scale);
    return {
      view,
      height: this.canvas.height,
      tracks: model.tracksOf(format),
      divider: !!format?.divider,
      hint: format ? undefined : model.translate('noFormatEnabled'),
      weekends: this.#host.shadeWeekends ? weekendsIn(view, model.conventions) : undefined,
      now: this.#host.showNow ? Date.now() : undefined,
    };
  }

  hostConnected(): void {
    this.canvas.connect();
    this.remeasure();
  }

  hostDisconnected(): void {
    this.canvas.disconnect();
    this.narrator.stop();

    clearTimeout(this.#nowTimer);
  }

  invalidate(source: ViewSource = 'resize'): void {
    if (source !== 'resize' && this.#source !== 'user') this.#source = source;
    if (this.#host.isConnected) requestFrame(this.#present);
  }

  /** For a change of the table, a setting or a message. */
  remodel(): void {
    this.#model = undefined;
    this.invalidate();
  }

  /** Has the page read again when the viewport is next needed. */
  remeasure(): void {
    this.#isStale = true;
    this.invalidate();
  }

  /** Until a start has been set, shown or read, the view stays centred on today whatever its scale. */
  readStart(): number {
    const { viewport } = this;
    if (viewport.width) viewport.wantedStart ??= viewport.start;
    return viewport.start;
  }

  setStart(time: number): void {
    this.#endFit().wantedStart = time;
  }

  setScale(scale: number): void {
    this.#endFit().wantedScale = scale;
  }

  zoom(scale: number, anchorX: number | undefined, source: ViewSource): void {
    if (!(scale > 0)) throw new RangeError(`Invalid pixelsPerDay: ${scale} is no positive number`);
    if (!Number.isFinite(anchorX ?? 0)) throw new RangeError(`Invalid anchorX: ${anchorX}`);
    if (this.viewport.width) this.#viewport.zoom(scale, anchorX);
    else this.setScale(scale);
    this.invalidate(source);
  }

  /** Waits for a width if there is none yet. */
  fit(from: number, to: number): void {
    this.#pendingFit = [from, to];
    this.remeasure();
  }

  /** The whole label at a point, if it is drawn cut or not at all. */
  cutLabelAt(x: number, y: number): string {
    const { view, model } = this;
    const tracks = model.tracksOf(model.formatAt(view.scale));
    const track = tracks[Math.floor((y / this.canvas.height) * tracks.length)];
    const time = this.viewport.xToTime(x);
    const interval = track && visibleIntervals(track, view).find(({ end }) => end > time);
    if (!interval) return '';
    const edges = [xOf(interval.start, view), xOf(interval.end, view)];
    const room = roomForLabel(Math.min(...edges), Math.max(...edges), view.width);
    return this.canvas.look.measurer.widthOf(interval.label) > room ? interval.label : '';
  }

  /** A later start or scale overrides only its own half of a fit. */
  #endFit(): Viewport {
    const viewport = this.#pendingFit ? this.viewport : this.#viewport;
    if (this.#pendingFit) viewport.wantedStart = this.#pendingFit[0];
    this.#pendingFit = undefined;
    return viewport;
  }

  readonly #present = (): void => {
    if (!this.#host.isConnected) return;
    const { viewport } = this;
    this.#hooks.warn();
    if (!this.canvas.width) return;
    viewport.settle();
    this.#hooks.align();
    if (this.#tell()) this.#hooks.align();
    // A listener may have removed the header.
    if (!this.#host.isConnected) return;
    const { scene } = this;
    this.canvas.paint(scene);
    this.narrator.describe(scene.view, this.model, scene.tracks.length > 0);
    this.#awaitNow(scene);
  };

  #tell(): boolean {
    const { view, model } = this;
    const { settings } = model;
    const told = this.#told;
    const format = model.formatAt(view.scale);
    // Under other settings the same range has other intervals, which a host that draws a grid must hear of.
    const isRedivided = !!told && !isSame(settings, told.settings);
    const source = isRedivided && this.#source === 'resize' ? 'host' : this.#source;
    this.#told = { view, settings, format };
    this.#source = 'resize';
    if (told && !isSame(format, told.format)) send(this.#host, 'timeline-format-change', { format });
    if (!isRedivided && told && isSameView(view, told.view)) return false;
    send(this.#host, 'timeline-view-change', { start: view.start, end: view.end, pixelsPerDay: view.scale, source });
    return true;
  }

  /** Sleeps until the marker for now has a pixel to move, or comes into view. */
  #awaitNow({ now, view }: Scene): void {
    if (this.#nowTimer) clearTimeout(this.#nowTimer);
    const wait =
      now === undefined || now > view.end ? 0 : clamp(Math.max(view.start - now, DAY / view.scale), SECOND, DAY);
    this.#nowTimer = wait && window.setTimeout(() => this.invalidate(), wait);
  }
}
