import { remembered } from '../time/memoize.js';
import { create, Subscriptions } from './dom.js';
import { ancestorsOf, isElement, windowOf, type PageWindow } from './page.js';

export interface Turn {
  /** The task has run in this frame already, and will run again in the next. */
  readonly isRepeat: boolean;
  /** It is the time of the resize observers, after the frame's layout. */
  readonly isLate: boolean;
}

type Task = (turn: Turn) => void;

/** The tasks of one window. One that another asks for joins its frame, so that headers that are tied together move as one. */
class Queue {
  readonly #window: PageWindow;
  readonly #waiting = new Set<Task>();
  /** The frame in which each task last ran. */
  readonly #ranIn = new WeakMap<Task, number>();
  readonly #repeated = new Set<Task>();
  #frame = 0;
  readonly #timeline: DocumentTimeline | undefined;
  #request: number | undefined;
  #requestedAt: unknown;
  #requestedOf: unknown;
  #isRunning = false;

  constructor(window: PageWindow) {
    this.#window = window;
    this.#timeline = window.document.timeline;
  }

  /** Whether what is added now is sure to run before the next paint: our frame was asked for during an earlier one. */
  get isInTime(): boolean {
    return this.#isRunning || (this.#hasRequest && this.#requestedAt !== this.#timeline?.currentTime);
  }

  add(task: Task): void {
    this.#waiting.add(task);
    if (!this.#hasRequest && !this.#isRunning) this.#requestFrame();
  }

  /** A hidden page has no frames, and would keep every element that it removes meanwhile. */
  remove(task: Task): void {
    this.#waiting.delete(task);
    this.#repeated.delete(task);
  }

  run(isLate: boolean): void {
    if (!this.#waiting.size) return;
    this.#isRunning = true;
    for (const task of this.#waiting) {
      const isRepeat = this.#ranIn.get(task) === this.#frame;
      this.#waiting.delete(task);
      this.#ranIn.set(task, this.#frame);
      if (isRepeat) this.#repeated.add(task);
      try {
        task({ isRepeat, isLate });
      } catch (error) {
        (this.#window.reportError ?? console.error)(error);
      }
    }
    this.#isRunning = false;
    // Asked for anew, so that in the next frame we come after a host's animation.
    this.#requestFrame();
  }

  /** A test's fake timers drop what was requested of them when they are put away. */
  get #hasRequest(): boolean {
    return this.#request !== undefined && this.#requestedOf === this.#clock;
  }

  get #clock(): unknown {
    return this.#window.requestAnimationFrame ?? this.#window.setTimeout;
  }

  #requestFrame(): void {
    const window = this.#window;
    if (this.#hasRequest) window.cancelAnimationFrame?.(this.#request as number);
    this.#requestedOf = this.#clock;
    this.#requestedAt = this.#timeline?.currentTime;
    // A test's stand-in for a browser may have no frames.
    this.#request = window.requestAnimationFrame?.(this.#onFrame) ?? window.setTimeout(this.#onFrame);
  }

  readonly #onFrame = (): void => {
    this.#request = undefined;
    this.#frame++;
    for (const task of this.#repeated) this.#waiting.add(task);
    this.#repeated.clear();
    this.run(false);
  };
}

const queueOf = remembered((window: PageWindow) => new Queue(window));

/** How much deeper than the element a host may observe something. */
const RUNGS = 32;

/** Runs a task before the next paint, once however often it is asked for. */
export class FrameRequest {
  /** It must be in the page, where it takes no room. */
  readonly element = create('div', { class: 'ladder' });
  readonly #task: Task;
  /** That of the element's window, while it is in a page. */
  #queue: Queue | undefined;
  #lowestRung: Element | undefined;
  readonly #whileWaiting = new Subscriptions();
  #isWaiting = false;

  constructor(task: Task) {
    this.#task = (turn) => {
      this.#stopWaiting();
      if (this.#queue) task(turn);
    };
  }

  connect(window: PageWindow): void {
    this.#queue = queueOf(window);
  }

  disconnect(): void {
    this.#stopWaiting();
    this.#queue?.remove(this.#task);
    this.#queue = undefined;
  }

  get isConnected(): boolean {
    return !!this.#queue;
  }

  /** The frame after this one will do. */
  request(): void {
    this.#queue?.add(this.#task);
  }

  /**
   * Inside an animation frame or a resize observer, a requested frame is already the next one, and nothing tells that we
   * are there. But an element that we begin to observe reports its size in this frame, if it lies deeper than what last
   * did. So we observe one at every depth: that also leaves room for the host's observers to hear of what the task resizes.
   */
  requestThisFrame(): void {
    const queue = this.#queue;
    if (!queue) return;
    const { isInTime } = queue;
    queue.add(this.#task);
    if (!isInTime && !this.#isWaiting) this.#observeLadder(queue);
  }

  #stopWaiting(): void {
    if (this.#isWaiting) this.#whileWaiting.end();
    this.#isWaiting = false;
  }

  #observeLadder(queue: Queue): void {
    const { ResizeObserver } = windowOf(this.element);
    if (!ResizeObserver) return;
    const observer = new ResizeObserver(() => queue.run(true));
    const lowestRung = (this.#lowestRung ??= this.#buildLadder());
    const rungs = ancestorsOf(lowestRung).filter(isElement);
    for (const rung of rungs) observer.observe(rung);
    this.#isWaiting = true;
    this.#whileWaiting.add(() => {
      // WebKit takes the rungs that were passed over for a loop, unless the observer has one left to look at.
      for (const rung of rungs) if (rung !== lowestRung) observer.unobserve(rung);
      windowOf(lowestRung).setTimeout(() => observer.disconnect());
    });
  }

  #buildLadder(): Element {
    let rung: Element = this.element;
    for (let count = 0; count < RUNGS; count++) rung = rung.appendChild(create('div'));
    return rung;
  }
}
