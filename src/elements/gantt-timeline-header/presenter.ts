import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { LONGEST_SIDE } from '../../paint/canvas.js';
import type { Picture } from '../../paint/picture.js';
import { clamp, DAY, SECOND } from '../../time/instant.js';
import { AxisCanvas, type Measures } from '../../ui/axis-canvas.js';
import { Subscriptions } from '../../ui/dom.js';
import type { ViewSource } from '../../ui/events.js';
import { FrameRequest, type Turn } from '../../ui/frames.js';
import { windowOf } from '../../ui/page.js';
import { PICTURE_REQUEST, type PictureRequest } from '../../ui/picture-request.js';
import { watchPrinting } from '../../ui/printing.js';
import type { Mapping } from '../../view/mapping.js';
import { settle } from '../../view/moves.js';
import { Announcer } from './announcer.js';
import { wantsHiding, type AxisModel } from './axis-model.js';
import { contentOf } from './content.js';
import { GestureTarget } from './gesture-target.js';
import { Narrator } from './narrator.js';
import { ScrollLink } from './scroll-link.js';
import type { Values } from './settings.js';
import { HeaderState } from './state.js';

const AT_ONCE: Turn = { isRepeat: false, isLate: false };

/** The settings that show in a picture, though the model knows nothing of them. */
const DRAWN_SETTINGS = ['showNow', 'shadeWeekends', 'nonWorkingTime', 'markers'] as const;

/** A picture, and all that it followed from. */
interface Painted {
  readonly picture: Picture;
  readonly model: AxisModel;
  readonly values: Values;
  readonly measures: Measures;
  readonly isPrinting: boolean;
}

/** Gathers every change of a header's state into one frame: it settles the view, scrolls the chart, tells the host, and paints. */
export class Presenter implements ReactiveController {
  readonly state: HeaderState;
  readonly narrator: Narrator;
  readonly #host: HTMLElement;
  readonly #frame = new FrameRequest((turn) => this.#present(turn));
  readonly #announcer: Announcer;
  readonly #scrollLink: ScrollLink;
  readonly #gestureTarget: GestureTarget;
  readonly #followers = new Set<PictureRequest['listener']>();
  readonly #subscriptions = new Subscriptions();
  readonly #untilNowMoves = new Subscriptions();
  #followedRevision = -1;
  #painted: Painted | undefined;

  constructor(host: HTMLElement & ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
    const canvas = new AxisCanvas(() => {
      this.state.revision++;
      this.#invalidate();
      this.#repaint();
    });
    this.state = new HeaderState(host, canvas, (source) => this.#invalidate(source));
    canvas.element.append(this.#frame.element);
    this.narrator = new Narrator(canvas.element);
    this.#announcer = new Announcer(host);
    this.#scrollLink = new ScrollLink(this.state);
    this.#gestureTarget = new GestureTarget(host, this.state);
    host.addEventListener(PICTURE_REQUEST, (event) => this.#addFollower((event as CustomEvent<PictureRequest>).detail));
  }

  hostConnected(): void {
    this.#frame.connect(windowOf(this.#host));
    watchPrinting(this.#subscriptions, windowOf(this.#host), (isPrinting) => this.#print(isPrinting));
    this.#invalidate();
  }

  hostDisconnected(): void {
    this.#frame.disconnect();
    this.#subscriptions.end();
    this.#untilNowMoves.end();
    this.#scrollLink.attach(undefined);
    this.narrator.stop();
    this.state.isPrinting = false;
  }

  #addFollower(request: PictureRequest): void {
    this.#followers.add(request.listener);
    request.stop = () => this.#followers.delete(request.listener);
    if (this.#painted) request.listener(this.#painted.picture);
  }

  #invalidate(source: ViewSource = 'resize'): void {
    this.#announcer.note(source);
    if (this.state.isPrinting) queueMicrotask(() => this.#present(AT_ONCE));
    else if (source === 'resize') this.#frame.request();
    else this.#frame.requestThisFrame();
  }

  /** A new size or theme is painted at once. The host hears of it in the next frame, where it can resize what it likes. */
  #repaint(): void {
    const { start, scale } = this.state.view.mapping;
    const painted = this.#painted?.picture.scene.mapping;
    if (this.state.isShown && painted?.start === start && painted.scale === scale) this.#paint();
  }

  #print(isPrinting: boolean): void {
    this.state.isPrinting = isPrinting;
    this.state.canvas.forget();
    this.#present(AT_ONCE);
    this.#invalidate();
  }

  /** A second change in one frame is painted in it, but told of in the next. */
  #present({ isRepeat, isLate }: Turn): void {
    const { state } = this;
    if (!this.#frame.isConnected) return;
    if (state.revision !== this.#followedRevision) this.#followSettings();
    if (isLate) this.#scrollLink.lookAway();
    if (!state.isShown) return;
    if (!state.isPrinting) state.move(settle);
    this.#scrollLink.lead(state.isPrinting);
    if (!isRepeat && this.#announcer.tell(state.view.mapping, state.model)) {
      // A listener may have removed the header, moved the view, or sized the chart.
      if (!this.#frame.isConnected) return;
      this.#scrollLink.lead(state.isPrinting);
    }
    this.#paint();
  }

  #followSettings(): void {
    const { revision, chart, gestureFinder } = this.state;
    this.#followedRevision = revision;
    this.#scrollLink.attach(chart);
    this.#gestureTarget.attach(gestureFinder.found);
    this.#warn();
  }

  #paint(): void {
    const { state } = this;
    const { canvas, model, view, values, isPrinting } = state;
    // Paper that is wider than the screen shows more of the same axis.
    const paperWidth = isPrinting && Math.ceil(canvas.measures.width);
    const mapping = paperWidth ? view.mapping.with({ width: paperWidth }) : view.mapping;
    if (this.#isPainted(mapping)) return;

    const content = contentOf(state, mapping);
    let picture = canvas.pictureOf(mapping, content);
    if (isPrinting) picture = canvas.forPaper(picture);
    this.#painted = { picture, model, values, measures: canvas.measures, isPrinting };
    canvas.show(picture);
    for (const listener of this.#followers) listener(picture);
    this.narrator.describe(view.mapping, model, content);
    this.#awaitNow(content.now, mapping);
  }

  #isPainted(mapping: Mapping): boolean {
    const painted = this.#painted;
    if (!painted?.picture.scene.mapping.equals(mapping)) return false;
    const { canvas, model, values, isPrinting } = this.state;
    return (
      painted.model === model &&
      painted.isPrinting === isPrinting &&
      painted.picture.look === canvas.look &&
      painted.measures.height === canvas.measures.height &&
      painted.measures.pixelRatio === canvas.measures.pixelRatio &&
      DRAWN_SETTINGS.every((name) => painted.values[name] === values[name])
    );
  }

  #warn(): void {
    const { options, targetFinder, gestureFinder, canvas, hasRange, isLinear, service, values } = this.state;
    const { width, pixelRatio } = canvas.measures;
    options.warnOfConflict();
    if (width * pixelRatio > LONGEST_SIDE) options.warn('width', 'is too wide for a canvas: use scroll-target');
    if (isLinear && wantsHiding(values, service.settings))
      options.warn('linear', 'shades non-working time and hides none: a linked chart is linear');
    if (gestureFinder.missing) options.warn('gestures', `finds no gesture target "${gestureFinder.missing}"`);
    if (targetFinder.missing) options.warn('target', `finds no scroll target "${targetFinder.missing}"`);
    else if (values.scrollTarget && !hasRange) options.warn('target', 'needs min and max to scroll');
  }

  /** Sleeps until the marker for now has a pixel to move, or comes into view. */
  #awaitNow(now: number | undefined, mapping: Mapping): void {
    this.#untilNowMoves.end();
    if (now === undefined || now > mapping.end) return;
    const wait = clamp(Math.max(mapping.start - now, mapping.lengthOf(1)), SECOND, DAY);
    this.#untilNowMoves.wait(this.#host, wait, () => {
      this.#painted = undefined;
      this.#invalidate();
    });
  }
}
