import type { LitElement } from 'lit';
import { clamp } from '../time/instant.js';
import { consume, focusedElement, Subscriptions } from '../ui/dom.js';
import { ancestorsOf } from '../ui/page.js';
import { followDrag } from '../ui/drag.js';

const MARGIN = 8;
/** In less height than this a dialog is cramped enough to be worth scrolling the page for. */
const CRAMPED = 400;
/** In less than this it is of no use, and had better cover its opener. */
const USELESS = 120;
/** This much of the title bar stays on screen: more than its tools take, since they are no handle. */
const IN_REACH = { x: 480, y: 44 };
const KEY_STEP = 24;

/** The native dialog while it is on screen: its layer, its place, and where the focus goes afterwards. */
export class Frame {
  isShowing = false;
  readonly #subscriptions = new Subscriptions();
  readonly #whileDragging = new Subscriptions();
  readonly #focusedBefore: HTMLElement | undefined;
  #hasMoved = false;

  /** `earlier` is the frame of the opening that this one takes over. */
  constructor(
    private readonly host: LitElement & { close(): void },
    private readonly opener: Element,
    earlier?: Frame,
  ) {
    const focused = focusedElement();
    this.#focusedBefore = earlier && isWithin(focused, host) ? earlier.#focusedBefore : focused;
  }

  get #dialog(): HTMLDialogElement {
    return this.host.renderRoot.querySelector('dialog') as HTMLDialogElement;
  }

  show(isModal: boolean): void {
    this.isShowing = true;
    if (isModal) {
      this.#dialog.showModal();
      this.#subscriptions.add(() => this.#dialog.close());
    } else this.#showBeside();
  }

  hide(): void {
    this.isShowing = false;
    // Until its next frame a browser leaves the focus on what was hidden, where it would count as the opener's.
    if (isWithin(focusedElement(), this.host)) focusedElement()?.blur();
    this.#whileDragging.end();
    this.#subscriptions.end();
  }

  /** To the part of the opener that had it, else to the opener, else to whatever had it. */
  returnFocus(): void {
    const { opener } = this;
    if (!isWithin(this.#focusedBefore, opener)) {
      (opener as HTMLElement).focus?.({ preventScroll: true });
      if (isWithin(focusedElement(), opener)) return;
    }
    this.#focusedBefore?.focus({ preventScroll: true });
  }

  readonly drag = (press: PointerEvent): void => {
    const handle = press.currentTarget as HTMLElement;
    if (press.button !== 0 || (press.target as Element).closest('.tools')) return;
    const { left, top } = this.#dialog.getBoundingClientRect();
    const subscriptions = this.#whileDragging;
    subscriptions.end();
    handle.setPointerCapture(press.pointerId);
    followDrag(subscriptions, handle, {
      move: ({ clientX, clientY }) => this.#moveTo(left + clientX - press.clientX, top + clientY - press.clientY),
      release: () => subscriptions.end(),
      escape: () => {
        this.#moveTo(left, top);
        subscriptions.end();
      },
    });
  };

  readonly nudge = (event: KeyboardEvent): void => {
    const [x, y] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (x === undefined || y === undefined) return;
    consume(event);
    this.#moveBy(x * KEY_STEP, y * KEY_STEP);
  };

  /** Shows it clear of the opener. Escape closes it also while the opener, or nothing, has the focus. */
  #showBeside(): void {
    const dialog = this.#dialog;
    // A popover, because a dialog that is not modal has no top layer of its own.
    dialog.popover = 'manual';
    dialog.showPopover();
    this.#subscriptions.add(() => (dialog.popover = null));
    if (Math.max(...(this.#room() ?? [CRAMPED])) < CRAMPED)
      this.opener.scrollIntoView({ block: 'start', behavior: 'instant' });
    this.#place();
    this.#subscriptions.listen(window, 'resize', () => (this.#hasMoved ? this.#moveBy(0, 0) : this.#place()));
    this.#subscriptions.listen<'keydown'>(document, 'keydown', (event) => {
      const focused = focusedElement();
      if (event.key !== 'Escape' || event.defaultPrevented || (focused && !isWithin(focused, this.opener))) return;
      consume(event);
      this.host.close();
    });
  }

  /** Nothing for an opener that has no size or is off screen. */
  #room(): [above: number, below: number] | undefined {
    const { top, bottom, height } = this.opener.getBoundingClientRect();
    if (!height || bottom < 0 || top > innerHeight) return undefined;
    return [top - 2 * MARGIN, innerHeight - bottom - 2 * MARGIN];
  }

  /** By insets alone, so that it stays centred and clear when another tier or language changes its size. */
  #place(): void {
    const dialog = this.#dialog;
    const { style } = dialog;
    const [above, below] = this.#room() ?? [0, 0];
    style.cssText = '';
    if (Math.max(above, below) < USELESS) return;
    const isBelow = below >= Math.min(above, dialog.offsetHeight);
    const room = isBelow ? below : above;
    const offset = `${Math.ceil(innerHeight - MARGIN - room)}px`;
    style.maxHeight = `${room}px`;
    style.inset = isBelow ? `${offset} 0 auto` : `auto 0 ${offset}`;
  }

  #moveBy(x: number, y: number): void {
    const { left, top } = this.#dialog.getBoundingClientRect();
    this.#moveTo(left + x, top + y);
  }

  #moveTo(left: number, top: number): void {
    const { style, offsetWidth } = this.#dialog;
    const overhang = Math.max(0, offsetWidth - IN_REACH.x);
    const x = clamp(left, -overhang, innerWidth - offsetWidth + overhang);
    const y = clamp(top, 0, innerHeight - IN_REACH.y);
    style.inset = `${Math.round(y)}px auto auto ${Math.round(x)}px`;
    this.#hasMoved = true;
  }
}

function isWithin(element: Element | undefined, container: Element): boolean {
  return !!element && ancestorsOf(element).includes(container);
}
