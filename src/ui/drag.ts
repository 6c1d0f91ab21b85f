import type { Subscriptions } from './dom.js';
import { takeEscape } from './keys.js';

interface DragListeners {
  move(event: PointerEvent): void;
  /** The event is a `pointerup` only if the drag ended in the usual way. A pointer may be released twice. */
  release(event: PointerEvent): void;
  /** Escape, wherever the focus is, takes the drag back and does nothing else. */
  escape(): void;
}

/** The bit in `buttons` for each value of `button`. */
const BUTTON_BITS = [1, 4, 2];

/** A browser's menu swallows the `pointerup`, and there is none while a second button is down. */
function hasLetGo({ isTrusted, button, buttons }: PointerEvent): boolean {
  // A host's synthetic event need not tell its buttons.
  if (!isTrusted) return false;
  const changed = BUTTON_BITS[button];
  return !buttons || (!!changed && !(buttons & changed));
}

/** Follows a drag on `handle` until `subscriptions` end. */
export function followDrag(
  subscriptions: Subscriptions,
  handle: HTMLElement,
  { move, release, escape }: DragListeners,
): void {
  subscriptions.listen<'pointermove'>(handle, 'pointermove', (event) => (hasLetGo(event) ? release : move)(event));
  for (const type of ['pointerup', 'pointercancel']) subscriptions.listen<'pointerup'>(handle, type, release);
  subscriptions.listen<'lostpointercapture'>(handle, 'lostpointercapture', (event) => {
    if (event.target === handle) release(event);
  });
  takeEscape(subscriptions, handle, escape);
}
