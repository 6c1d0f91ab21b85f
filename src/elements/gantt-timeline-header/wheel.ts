import { clamp } from '../../time/instant.js';
import { xIn, type ViewControl } from './view-control.js';

// A trackpad's pinch sends small deltas that should follow the fingers; a wheel's notch sends 100 or more.
const DELTA_TO_DOUBLE = 70;
const LARGEST_DELTA = 40;
const PIXELS_PER_LINE = 16;

/** Safari's own event for a pinch on a trackpad. */
interface GestureEvent extends MouseEvent {
  readonly scale: number;
}

/** Zooms on Ctrl or ⌘ with the wheel and on a trackpad's pinch, and pans on a sideways wheel. */
export function listenToWheel(control: ViewControl): void {
  const { surface, viewport } = control;
  const onWheel = (event: WheelEvent): void => {
    if (!control.hasGestures()) return;
    const unit = [1, PIXELS_PER_LINE, viewport.width][event.deltaMode] ?? 1;
    const [deltaX, deltaY] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      const factor = 2 ** (clamp(-deltaY, -LARGEST_DELTA, LARGEST_DELTA) / DELTA_TO_DOUBLE);
      control.move(() => viewport.zoom(viewport.scale * factor, xIn(control, event.clientX)));
    } else if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY))
      control.move(() => viewport.pan(deltaX || deltaY));
    else return;
    event.preventDefault();
  };
  surface.addEventListener('wheel', onWheel, { passive: false });

  let scaleAtStart = 0;
  surface.addEventListener('gesturestart', () => (scaleAtStart = viewport.scale));
  surface.addEventListener('gesturechange', (event) => {
    if (!control.hasGestures()) return;
    event.preventDefault();
    // On a touch screen the pointers are already pinching.
    if (surface.dataset.drag) return;
    const { scale, clientX } = event as GestureEvent;
    control.move(() => viewport.zoom(scaleAtStart * scale, xIn(control, clientX)));
  });
}
