import type { LitElement } from 'lit';
import { consume, focusedElement, Subscriptions } from '../ui/dom.js';
import { followDrag } from '../ui/drag.js';
import { holdsFocus, takeEscape } from '../ui/keys.js';
import { ancestorsOf, pageOf, windowOf } from '../ui/page.js';
import { isShutOut } from './host-modal.js';
import { Placement } from './placement.js';

const KEY_STEP = 24;

/** The native dialog while it is on screen: its layer, its keys, and where the focus goes afterwards. */
export class Frame {
  isShowing = false;
  readonly #subscriptions = new Subscriptions();
  readonly #whileDragging = new Subscriptions();
  readonly #focusedBefore: HTMLElement | undefined;
  #placement: Placement | undefined;

  /** `earlier` is the frame of the opening that this one takes over. */
  constructor(
    private readonly host: LitElement,
    private readonly opener: Element,
    earlier?: Frame,
  ) {
    this.#focusedBefore = earlier && holdsFocus(host) ? earlier.#focusedBefore : this.#focused;
  }

  get #dialog(): HTMLDialogElement {
    return this.host.renderRoot.querySelector('dialog') as HTMLDialogElement;
  }

  get #focused(): HTMLElement | undefined {
    return focusedElement(this.host.ownerDocument);
  }

  show(isModal: boolean, onEscape: () => void): void {
    this.isShowing = true;
    if (!pageOf(this.host).hasLayout) this.#showPlainly();
    else if (isModal) this.#showModal();
    else this.#showBeside();
    takeEscape(this.#subscriptions, this.host, onEscape, () => this.#isInnermost());
    // A host's modal cancels the scrolling that it does not take for its own.
    this.#keepFromHost('wheel', 'touchmove');
    // And it takes the focus back, or closes, at what happens outside it.
    if (isShutOut(this.host, this.opener)) this.#keepFromHost('pointerdown', 'focusin', 'focusout', 'keydown');
  }

  hide(): void {
    this.isShowing = false;
    // Until its next frame a browser leaves the focus on what was hidden, where it would count as the opener's.
    if (isWithin(this.#focused, this.host)) this.#focused?.blur();
    this.#whileDragging.end();
    this.#subscriptions.end();
  }

  /** To the part of the opener that had it, else to the opener, else to whatever had it. */
  returnFocus(): void {
    const { opener } = this;
    if (!isWithin(this.#focusedBefore, opener)) {
      (opener as HTMLElement).focus?.({ preventScroll: true });
      if (isWithin(this.#focused, opener)) return;
    }
    this.#focusedBefore?.focus({ preventScroll: true });
  }

  readonly drag = (press: PointerEvent): void => {
    const handle = press.currentTarget as HTMLElement;
    const placement = this.#placement;
    if (!placement || press.button !== 0 || (press.target as Element).closest('.tools')) return;
    const { corner } = placement;
    const { zoom } = pageOf(handle);
    const subscriptions = this.#whileDragging;
    subscriptions.end();
    if (press.isTrusted) handle.setPointerCapture(press.pointerId);
    followDrag(subscriptions, handle, {
      move: ({ clientX, clientY }) =>
        placement.moveFrom(corner, (clientX - press.clientX) / zoom, (clientY - press.clientY) / zoom),
      release: () => subscriptions.end(),
      escape: () => {
        placement.moveFrom(corner, 0, 0);
        subscriptions.end();
      },
    });
  };

  readonly nudge = (event: KeyboardEvent): void => {
    const [x, y] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (x === undefined || y === undefined) return;
    consume(event);
    this.#placement?.moveFrom(this.#placement.corner, x * KEY_STEP, y * KEY_STEP);
  };

  /** A test's stand-in for a browser has no top layer. */
  #showPlainly(): void {
    const dialog = this.#dialog;
    dialog.setAttribute('open', '');
    this.#subscriptions.add(() => dialog.removeAttribute('open'));
  }

  #showModal(): void {
    const dialog = this.#dialog;
    dialog.showModal();
    this.#subscriptions.add(() => dialog.close());
    // Later, since a change of layer may be one of size.
    this.#subscriptions.watchSize(() => this.#subscriptions.wait(dialog, 0, () => this.#followHiding()), dialog);
  }

  /** In a view that the host hides, a modal dialog would shut off the page unseen. It waits there with its draft. */
  #followHiding(): void {
    const dialog = this.#dialog;
    const { isHidden } = pageOf(dialog);
    if (!dialog.open || dialog.matches(':modal') !== isHidden) return;
    dialog.close();
    if (isHidden) dialog.show();
    else dialog.showModal();
  }

  #showBeside(): void {
    const dialog = this.#dialog;
    // A popover, because a dialog that is not modal has no top layer of its own.
    dialog.popover = 'manual';
    dialog.showPopover();
    this.#subscriptions.add(() => (dialog.popover = null));
    const placement = (this.#placement = new Placement(dialog, this.opener));
    placement.begin();
    this.#subscriptions.listen(windowOf(dialog), 'resize', () => {
      placement.followWindow();
      // A narrow table's share of the height follows from the dialog's.
      this.host.requestUpdate();
    });
  }

  /** Escape is the dialog's also while the focus is on its opener, on a box around that, or nowhere. */
  #isInnermost(): boolean {
    if (pageOf(this.#dialog).isHidden) return false;
    const focused = this.#focused;
    return !focused || holdsFocus(this.host) || holdsFocus(this.opener) || isWithin(this.opener, focused);
  }

  #keepFromHost(...types: string[]): void {
    for (const type of types)
      this.#subscriptions.listen(this.#dialog, type, (event) => event.stopPropagation(), { passive: true });
  }
}

function isWithin(element: Element | undefined, container: Element): boolean {
  return !!element && ancestorsOf(element).includes(container);
}
