import { consume } from '../../ui/dom.js';
import { goToToday, zoomIn, zoomOut } from './commands.js';
import type { Move, ViewControl } from './view-control.js';

const page =
  (direction: number): Move =>
  (viewport) =>
    viewport.pan(viewport.width * 0.9 * (viewport.isRtl ? -direction : direction));

const MOVES: Record<string, Move> = {
  ArrowLeft: (viewport) => viewport.pan(-viewport.width / 10),
  ArrowRight: (viewport) => viewport.pan(viewport.width / 10),
  PageUp: page(-1),
  PageDown: page(1),
  Home: goToToday,
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
};

export function listenToKeys(control: ViewControl, onMove: () => void): void {
  control.surface.addEventListener('keydown', (event) => {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const move = MOVES[key];
    // With these, the keys are the browser's: its zoom, its history, its tabs.
    if (ctrlKey || metaKey || altKey) return;
    if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) {
      const { left, width, bottom } = control.surface.getBoundingClientRect();
      if (control.openMenu(left + width / 2, bottom - 8)) consume(event);
    } else if (move && control.hasGestures()) {
      consume(event);
      control.move(move);
      onMove();
    }
  });
}
