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
  readonly #done = new Set<Task>();
  readonly #repeated = new Set<Task>();
  readonly #untilFrame = new Subscriptions();
  #requestedAt: unknown;
  #isRequested = false;
  #isRunning = false;

  constructor(window: PageWindow) {
    this.#window = window;
  }

  /** Whether what is added now is sure to run before the next paint: our frame was asked for during an earlier one. */
  get isInTime(): boolean {
    return this.#isRunning || (this.#isRequested && this.#requestedAt !== this.#frameTime);
  }

  add(task: Task): void {
    this.#waiting.add(task);
    if (!this.#isRequested && !this.#isRunning) this.#requestFrame();
  }

  run(isLate: boolean): void {
    if (!this.#waiting.size) return;
    this.#isRunning = true;
    for (const task of this.#waiting) {
      const isRepeat = this.#done.has(task);
      this.#waiting.delete(task);
      (isRepeat ? this.#repeated : this.#done).add(task);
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

  get #frameTime(): unknown {
    return this.#window.document.timeline?.currentTime;
  }

  #requestFrame(): void {
    this.#untilFrame.end();
    this.#isRequested = true;
    this.#requestedAt = this.#frameTime;
    this.#untilFrame.nextFrame(this.#window.document, this.#onFrame);
  }

  readonly #onFrame = (): void => {
    this.#isRequested = false;
    this.#done.clear();
    for (const task of this.#repeated) this.#waiting.add(task);
    this.#repeated.clear();
    this.run(false);
  };
}

const queues = new WeakMap<PageWindow, Queue>();

/** How much deeper than the element a host may observe something. */
const RUNGS = 32;

/** Runs a task before the next paint, once however often it is asked for. */
export class FrameRequest {
  /** It must be in the page, where it takes no room. */
  readonly element = create('div', { class: 'unseen' });
  readonly #task: Task;
  #lowestRung: Element | undefined;
  readonly #whileWaiting = new Subscriptions();
  #isWaiting = false;

  constructor(task: Task) {
    this.#task = (turn) => {
      this.cancel();
      if (this.element.isConnected) task(turn);
    };
  }

  /** The frame after this one will do. */
  request(): void {
    if (this.element.isConnected) this.#queue.add(this.#task);
  }

  /**
   * Inside an animation frame or a resize observer, a requested frame is already the next one, and nothing tells that we
   * are there. But an element that we begin to observe reports its size in this frame, if it lies deeper than what last
   * did. So we observe one at every depth: that also leaves room for the host's observers to hear of what the task resizes.
   */
  requestThisFrame(): void {
    if (!this.element.isConnected) return;
    const queue = this.#queue;
    const { isInTime } = queue;
    queue.add(this.#task);
    const { ResizeObserver } = windowOf(this.element);
    if (isInTime || this.#isWaiting || !ResizeObserver) return;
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

  cancel(): void {
    this.#whileWaiting.end();
    this.#isWaiting = false;
  }

  get #queue(): Queue {
    const window = windowOf(this.element);
    const queue = queues.get(window) ?? new Queue(window);
    queues.set(window, queue);
    return queue;
  }

  #buildLadder(): Element {
    let rung: Element = this.element;
    for (let count = 0; count < RUNGS; count++) rung = rung.appendChild(create('div'));
    return rung;
  }
}
