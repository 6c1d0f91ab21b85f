import { clamp } from '../../time/instant.js';
import { ancestorsOf, consume, focusedElement, Subscriptions } from '../dom.js';

const MARGIN = 8;
/** In less height than this a dialog is cramped enough to be worth scrolling the page for. */
const CRAMPED = 400;
/** This much of the title bar stays on screen: more than its tools take, since they are no handle. */
const IN_REACH = { x: 480, y: 44 };
const KEY_STEP = 24;

/** The native dialog while it is on screen: its layer, its place, and where the focus goes afterwards. */
export class Frame {
  readonly #subscriptions = new Subscriptions();
  readonly #whileDragging = new Subscriptions();
  #hasMoved = false;

  constructor(
    private readonly dialog: HTMLDialogElement,
    private readonly opener: Element,
    private readonly focusedBefore: HTMLElement | undefined,
  ) {}

  showModal(): void {
    this.dialog.showModal();
    this.#subscriptions.add(() => this.dialog.close());
  }

  /** Shows it clear of the opener. Escape is `onEscape`'s also while the opener, or nothing, has the focus. */
  showBeside(onEscape: () => void): void {
    const { dialog } = this;
    // A popover, because a dialog that is not modal has no top layer of its own.
    dialog.popover = 'manual';
    dialog.showPopover();
    if (Math.max(...this.#room()) < CRAMPED) this.opener.scrollIntoView({ block: 'start', behavior: 'instant' });
    this.#place();
    this.#subscriptions.add(() => (dialog.popover = null));
    this.#subscriptions.listen(window, 'resize', () => (this.#hasMoved ? this.#moveBy(0, 0) : this.#place()));
    this.#subscriptions.listen<'keydown'>(document, 'keydown', (event) => {
      const focused = focusedElement();
      if (event.key !== 'Escape' || event.defaultPrevented || (focused && !ancestorsOf(focused).includes(this.opener)))
        return;
      consume(event);
      onEscape();
    });
  }

  hide(): void {
    this.#whileDragging.end();
    this.#subscriptions.end();
  }

  returnFocus(): void {
    const { opener, focusedBefore } = this;
    const holdsFocus = (element: Element | undefined): boolean => !!element && ancestorsOf(element).includes(opener);
    if (!holdsFocus(focusedBefore) && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    if (holdsFocus(focusedBefore) || !holdsFocus(focusedElement())) focusedBefore?.focus({ preventScroll: true });
  }

  readonly drag = (press: PointerEvent): void => {
    const handle = press.currentTarget as HTMLElement;
    if (press.button !== 0 || (press.target as Element).closest('.tools')) return;
    const { left, top } = this.dialog.getBoundingClientRect();
    const subscriptions = this.#whileDragging;
    subscriptions.end();
    handle.setPointerCapture(press.pointerId);
    subscriptions.listen<'pointermove'>(handle, 'pointermove', ({ clientX, clientY }) => {
      this.#hasMoved = true;
      this.#moveTo(left + clientX - press.clientX, top + clientY - press.clientY);
    });
    for (const type of ['pointerup', 'pointercancel']) subscriptions.listen(handle, type, () => subscriptions.end());
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      consume(event);
      this.#moveTo(left, top);
      subscriptions.end();
    };
    subscriptions.listen<'keydown'>(window, 'keydown', onKey, { capture: true });
  };

  readonly nudge = (event: KeyboardEvent): void => {
    const [x, y] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (x === undefined || y === undefined) return;
    consume(event);
    this.#hasMoved = true;
    this.#moveBy(x * KEY_STEP, y * KEY_STEP);
  };

  #room(): [above: number, below: number] {
    const { top, bottom, height } = this.opener.getBoundingClientRect();
    const all = innerHeight - 2 * MARGIN;
    // An opener that is off screen, has no size or fills the window is nothing to keep clear of.
    if (!height || height > innerHeight / 2 || bottom < 0 || top > innerHeight) return [all, all];
    return [top - 2 * MARGIN, all - bottom];
  }

  #place(): void {
    const { dialog } = this;
    const [above, below] = this.#room();
    dialog.style.maxHeight = '';
    const isBelow = below >= Math.min(above, dialog.offsetHeight);
    dialog.style.maxHeight = `${isBelow ? below : above}px`;
    const left = (document.documentElement.clientWidth - dialog.offsetWidth) / 2;
    const isFree = above + below > innerHeight;
    const { offsetHeight: height } = dialog;
    this.#moveTo(
      left,
      isFree ? (innerHeight - height) / 2 : isBelow ? innerHeight - MARGIN - below : above + MARGIN - height,
    );
  }

  #moveBy(x: number, y: number): void {
    const { left, top } = this.dialog.getBoundingClientRect();
    this.#moveTo(left + x, top + y);
  }

  #moveTo(left: number, top: number): void {
    const { style, offsetWidth } = this.dialog;
    const overhang = Math.max(0, offsetWidth - IN_REACH.x);
    style.left = `${Math.round(clamp(left, -overhang, innerWidth - offsetWidth + overhang))}px`;
    style.top = `${Math.round(clamp(top, 0, innerHeight - IN_REACH.y))}px`;
  }
}
