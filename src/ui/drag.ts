import { consume, type Subscriptions } from './dom.js';

interface DragListeners {
  move(event: PointerEvent): void;
  release(event: PointerEvent): void;
  /** Escape, wherever the focus is, takes the drag back and does nothing else. */
  escape(): void;
}

/** Follows a drag on `handle` until `subscriptions` end. */
export function followDrag(
  subscriptions: Subscriptions,
  handle: HTMLElement,
  { move, release, escape }: DragListeners,
): void {
  subscriptions.listen<'pointermove'>(handle, 'pointermove', move);
  for (const type of ['pointerup', 'pointercancel']) subscriptions.listen<'pointerup'>(handle, type, release);
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    consume(event);
    escape();
  };
  subscriptions.listen<'keydown'>(window, 'keydown', onKey, { capture: true });
}
