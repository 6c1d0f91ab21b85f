import { consume } from '../../ui/dom.js';
import { centreOn, pan, zoomIn, zoomOut, type Move } from '../../view/moves.js';
import type { Narrator } from './narrator.js';
import type { HeaderState } from './state.js';

const step =
  (direction: number): Move =>
  (view) =>
    pan((direction * view.mapping.width) / 10)(view);

const page =
  (direction: number): Move =>
  (view) =>
    step(9 * (view.mapping.isRtl ? -direction : direction))(view);

const MOVES: Record<string, Move> = {
  ArrowLeft: step(-1),
  ArrowRight: step(1),
  PageUp: page(-1),
  PageDown: page(1),
  Home: (view) => centreOn(Date.now())(view),
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
};

/** With these, a key is the browser's: its zoom, its history, its tabs. AltGr only types a character. */
export function isBrowsersKey(event: KeyboardEvent): boolean {
  return (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
}

export function listenToKeys(state: HeaderState, narrator: Narrator): void {
  state.canvas.element.addEventListener('keydown', (event) => {
    const move = MOVES[event.key];
    if (!move || isBrowsersKey(event) || state.values.noGestures) return;
    consume(event);
    narrator.speaksNext = true;
    state.move(move, 'user');
  });
}
