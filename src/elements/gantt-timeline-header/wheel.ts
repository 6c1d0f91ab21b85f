import { clamp } from '../../time/instant.js';
import type { Subscriptions } from '../../ui/dom.js';
import { pan, zoom, zoomBy } from '../../view/moves.js';
import { pointIn } from './pointer.js';
import type { HeaderState } from './state.js';

// A trackpad's pinch sends small deltas that should follow the fingers; a wheel's notch sends 100 or more.
const DELTA_TO_DOUBLE = 70;
const LARGEST_DELTA = 40;
const PIXELS_PER_LINE = 16;

/** Safari's own event for a pinch on a trackpad. */
interface GestureEvent extends MouseEvent {
  readonly scale: number;
}

/** Zooms on Ctrl or ⌘ with the wheel and on a trackpad's pinch. Over the axis itself, a sideways wheel pans. */
export function listenToWheel(
  subscriptions: Subscriptions,
  target: HTMLElement,
  state: HeaderState,
  isOurs: (event: Event) => boolean,
): void {
  const surface = state.canvas.element;
  const onWheel = (event: WheelEvent): void => {
    if (!isOurs(event)) return;
    const unit = [1, PIXELS_PER_LINE, state.view.mapping.width][event.deltaMode] ?? 1;
    const [deltaX, deltaY] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      const factor = 2 ** (clamp(-deltaY, -LARGEST_DELTA, LARGEST_DELTA) / DELTA_TO_DOUBLE);
      state.move(zoomBy(factor, pointIn(state, event).x), 'user');
    } else if (target === surface && (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY))) {
      state.move(pan(deltaX || deltaY), 'user');
    } else return;
    event.preventDefault();
  };
  subscriptions.listen<'wheel'>(target, 'wheel', onWheel, { passive: false });

  let scaleAtStart = 0;
  subscriptions.listen(target, 'gesturestart', () => (scaleAtStart = state.view.mapping.scale));
  subscriptions.listen(target, 'gesturechange', (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    // On a touch screen the pointers are already pinching.
    if (surface.dataset.drag) return;
    const gesture = event as GestureEvent;
    state.move(zoom(scaleAtStart * gesture.scale, pointIn(state, gesture).x), 'user');
  });
}
