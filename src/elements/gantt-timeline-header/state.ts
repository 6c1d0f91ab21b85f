import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { PreferencesService } from '../../preferences/service.js';
import { toMillis, type Time } from '../../time/instant.js';
import { timeIn } from '../../time/iso.js';
import type { AxisCanvas } from '../../ui/axis-canvas.js';
import { ElementFinder } from '../../ui/element-finder.js';
import type { ViewSource } from '../../ui/events.js';
import { LanguageController } from '../../ui/language-controller.js';
import { PreferencesController } from '../../ui/preferences-controller.js';
import { limitsOf, type Limits } from '../../view/limits.js';
import { centreOn, type Move } from '../../view/moves.js';
import { viewOf, type View, type Wish } from '../../view/view.js';
import { modelOf, wantsHiding, type AxisModel } from './axis-model.js';
import { Options } from './options.js';
import { RoomReader } from './room-reader.js';
import type { SettingName, Values } from './settings.js';

/**
 * All that a header's picture follows from: its settings, its service, its page, and the view that was asked for. The model
 * and the view are derived from those when they are read, so they are right at once.
 */
export class HeaderState implements ReactiveController {
  readonly options = new Options();
  readonly canvas: AxisCanvas;
  readonly language: LanguageController;
  readonly targetFinder: ElementFinder;
  readonly gestureFinder: ElementFinder;
  /** While the page is printed, the view keeps the room that it has on screen, unless it is to fit a range. */
  isPrinting = false;
  /** Counts the changes of anything but the view, so that a frame of a gesture can skip what depends on those alone. */
  revision = 0;
  readonly #room: RoomReader;
  readonly #preferences: PreferencesController;
  readonly #onChange: (source?: ViewSource) => void;
  readonly #linearCharts = new Set<object>();
  #wish: Wish = { scale: 24, centre: Date.now() };
  /** Setting the scale keeps a start that the host has read, even one that only came of centring on today. */
  #toldStart: number | undefined;
  #usersChoice: boolean | undefined;
  #model: AxisModel | undefined;
  #isModelStale = true;
  #limits: Limits | undefined;
  #view: View | undefined;

  constructor(host: HTMLElement & ReactiveControllerHost, canvas: AxisCanvas, onChange: (source?: ViewSource) => void) {
    this.#room = new RoomReader(host, canvas);
    this.canvas = canvas;
    this.#onChange = onChange;
    host.addController(this);
    this.targetFinder = new ElementFinder(host, () => this.remeasure());
    this.gestureFinder = new ElementFinder(host, () => this.#revise());
    this.#preferences = new PreferencesController(host, () => this.#followPreferences());
    this.language = new LanguageController(host, () => {
      this.canvas.remeasure();
      this.#remodel();
    });
  }

  hostConnected(): void {
    this.canvas.connect();
    this.#seekTargets();
  }

  hostDisconnected(): void {
    this.canvas.disconnect();
    this.#seekTargets();
  }

  get values(): Values {
    return this.options.values;
  }

  get service(): PreferencesService {
    return this.#preferences.service;
  }

  get hasRange(): boolean {
    const { min, max } = this.options.bounds;
    return min !== undefined && max !== undefined;
  }

  /** The scroll target, once there is a range for it. */
  get chart(): HTMLElement | undefined {
    return this.hasRange ? this.targetFinder.found : undefined;
  }

  get isLinear(): boolean {
    return this.#linearCharts.size > 0;
  }

  get model(): AxisModel {
    if (!this.#model || this.#isModelStale) {
      const { values, service } = this;
      const hides = wantsHiding(values, service.settings) && !this.isLinear;
      this.#model = modelOf({ values, service, hides, language: this.language.tag }, this.#model);
      this.#isModelStale = false;
    }
    return this.#model;
  }

  get limits(): Limits {
    const { measure, conventions } = this.model;
    if (this.#limits?.measure !== measure) this.#limits = limitsOf(this.options.bounds, conventions.zone, measure);
    return this.#limits;
  }

  get view(): View {
    const wish = this.#wish;
    const isHeld = this.isPrinting && this.#room.last.width && !wish.range;
    const room = isHeld ? this.#room.last : this.#room.read(this.chart);
    const { limits } = this;
    const view = this.#view;
    if (view?.wish === wish && view.room === room && view.limits === limits) return view;
    return (this.#view = viewOf(wish, room, limits));
  }

  /** Whether the header has a width now. A hidden one keeps the view that it had. */
  get isShown(): boolean {
    return this.#room.measures.width > 0;
  }

  /** What a setting's property gives: for some, what is in force rather than what was set. */
  get(name: SettingName): unknown {
    switch (name) {
      case 'start':
        return this.#tellStart();
      case 'pixelsPerDay':
        return this.view.mapping.scale;
      case 'locale':
        return this.values.locale ?? this.language.tag;
      case 'timeZone':
        return this.values.timeZone ?? this.options.zone.id;
      case 'preferences':
        return this.service;
      case 'scrollTarget':
        return this.targetFinder.found;
      case 'gestureTarget':
        return this.gestureFinder.found;
      default:
        return this.options.get(name);
    }
  }

  set(name: SettingName, input: unknown): void {
    const before = this.values;
    if (!this.options.set(name, input)) return;
    const { values } = this;
    // A start given as wall time moves with the zone, until the view has moved on.
    const isRezoned = values.start !== before.start && this.#wish.start === before.start;
    if (values.start !== undefined && (name === 'start' || isRezoned)) this.wish({ start: values.start }, 'host');
    if (values.pixelsPerDay && name === 'pixelsPerDay') this.wish({ scale: values.pixelsPerDay }, 'host');
    if (name === 'start' || name === 'pixelsPerDay' || values === before) return;

    if (name === 'preferences') this.#preferences.service = values.preferences;
    if (name === 'scrollTarget' || name === 'gestureTarget') this.#seekTargets();
    if (values.scrollTarget || before.scrollTarget) this.canvas.remeasure();
    this.#limits = undefined;
    this.#remodel('host');
  }

  /** Changes a part of what is asked for, with no look at the page. It overrides only its own half of a fit. */
  wish(changes: Partial<Wish>, source: ViewSource): void {
    let wish: Wish = { start: this.#toldStart, ...this.#wish };
    if (wish.range && !changes.range) {
      const { start, scale, width } = this.view.mapping;
      wish = width ? { start, scale } : { start: wish.range[0], scale: wish.scale };
    }
    this.#wish = { ...wish, ...changes };
    this.#onChange(source);
  }

  /** With no `source`, the move changes nothing that shows. */
  move(move: Move, source?: ViewSource): void {
    this.#view = move(this.view);
    this.#wish = this.#view.wish;
    if (source) this.#onChange(source);
  }

  /** The host may have resized the header just now, or restyled it for paper. */
  fit(from: number, to: number): void {
    if (this.isPrinting) this.canvas.forget();
    else this.canvas.remeasure();
    this.wish({ range: [from, to] }, 'host');
  }

  remeasure(): void {
    this.canvas.remeasure();
    this.#revise();
  }

  /** Hides no time until the result is called. */
  keepLinear(): () => void {
    const chart = {};
    this.#linearCharts.add(chart);
    this.#remodel('host');
    return () => this.#linearCharts.delete(chart) && this.#remodel('host');
  }

  instantOf(time: Time, name?: string): number {
    return typeof time === 'number' ? toMillis(time, name) : timeIn(time, this.options.zone, name);
  }

  #seekTargets(): void {
    this.revision++;
    this.targetFinder.seek(this.values.scrollTarget);
    this.gestureFinder.seek(this.values.gestureTarget);
  }

  /** A user who hides non-working time, or shows it again, stays at the time in the middle of the view. */
  #followPreferences(): void {
    const before = this.#view;
    const { hideNonWorkingTime } = this.service.settings;
    const isSwitched = hideNonWorkingTime !== this.#usersChoice && this.#model?.service === this.service;
    this.#usersChoice = hideNonWorkingTime;
    this.#remodel();
    if (!isSwitched || before?.wish !== this.#wish || before.wish.range) return;
    const { mapping } = before;
    if (mapping.width && mapping.measure !== this.model.measure)
      this.move(centreOn(mapping.xToTime(mapping.width / 2)), 'user');
  }

  #tellStart(): number {
    const { start, width } = this.view.mapping;
    if (width) this.#toldStart = start;
    return start;
  }

  #remodel(source?: ViewSource): void {
    this.#isModelStale = true;
    this.#revise(source);
  }

  #revise(source?: ViewSource): void {
    this.revision++;
    this.#onChange(source);
  }
}
