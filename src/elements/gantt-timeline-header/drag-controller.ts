import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { consume, Subscriptions } from '../../ui/dom.js';
import { followDrag } from '../../ui/drag.js';
import { windowOf } from '../../ui/page.js';
import { moveTo, place } from '../../view/moves.js';
import type { MenuController } from './menu-controller.js';
import { gripOf, pinch, type ClientPoint, type Grip } from './pointer.js';
import type { HeaderState } from './state.js';

const PIXELS_TO_DOUBLE = 100;
const LONG_PRESS_MILLIS = 500;
/** How far a finger and a mouse may wander and still be pressing. */
const [FINGER_SLOP, MOUSE_SLOP] = [8, 3];

/** Pans, stretches and pinches, and opens the menu on a long press. */
export class DragController implements ReactiveController {
  /** Whether the last press became a drag, so that the click which ends it is none. */
  hasDragged = false;
  readonly #state: HeaderState;
  readonly #menu: MenuController;
  readonly #surface: HTMLElement;
  readonly #pointers = new Map<number, ClientPoint>();
  readonly #whileDragging = new Subscriptions();
  readonly #whilePressing = new Subscriptions();
  readonly #afterStretching = new Subscriptions();
  #grip: Grip | undefined;
  #isStretching = false;
  #hasLongPressed = false;

  constructor(host: ReactiveControllerHost, state: HeaderState, menu: MenuController) {
    this.#state = state;
    this.#menu = menu;
    host.addController(this);
    const surface = (this.#surface = state.canvas.element);
    surface.addEventListener('pointerdown', this.#onPress);
    surface.addEventListener('contextmenu', () => this.#end());
    // Or the click that follows the lift would land on the menu.
    surface.addEventListener('touchend', (event) => this.#hasLongPressed && event.cancelable && event.preventDefault());
  }

  hostDisconnected(): void {
    this.#end();
    this.#afterStretching.end();
  }

  readonly #onPress = (event: PointerEvent): void => {
    const { button, shiftKey, pointerId } = event;
    if (button !== 0 && !(button === 2 && shiftKey && !this.#state.values.noGestures)) return;
    if (event.isPrimary) this.#end();
    this.#whilePressing.end();
    this.#hasLongPressed = false;
    this.hasDragged = this.#pointers.size > 0;
    if (!this.#pointers.size) this.#begin(event);
    this.#pointers.set(pointerId, event);
    this.#grip = gripOf(this.#state, this.#pointers.values());
    // A host's synthetic event has no pointer to capture.
    if (event.isTrusted) this.#surface.setPointerCapture(pointerId);
  };

  #begin(press: PointerEvent): void {
    const surface = this.#surface;
    const { start, scale } = this.#state.view.mapping;
    this.#isStretching = press.shiftKey;
    if (press.button === 2) this.#suppressNextMenu();
    if (press.pointerType !== 'mouse') {
      this.#whilePressing.wait(surface, LONG_PRESS_MILLIS, () => {
        this.#end();
        this.#hasLongPressed = this.#menu.open(press);
      });
    }
    if (!this.#state.values.noGestures) surface.dataset.drag = press.shiftKey ? 'stretch' : 'pan';
    this.#whileDragging.add(() => delete surface.dataset.drag);
    followDrag(this.#whileDragging, surface, {
      move: this.#onMove,
      release: this.#onRelease,
      escape: () => {
        this.#state.move(moveTo({ start, scale }), 'user');
        this.#end();
      },
    });
  }

  readonly #onMove = (event: PointerEvent): void => {
    const grip = this.#grip;
    if (!grip || !this.#pointers.has(event.pointerId)) return;
    this.#pointers.set(event.pointerId, event);
    const now = gripOf(this.#state, this.#pointers.values());
    const pixels = now.x - grip.x;
    if (Math.abs(pixels) > (event.pointerType === 'mouse' ? MOUSE_SLOP : FINGER_SLOP)) {
      this.hasDragged = true;
      this.#whilePressing.end();
    }
    if (this.#state.values.noGestures) return;
    let move = this.#pointers.size > 1 ? pinch(grip, now) : place(grip.time, now.x);
    if (this.#isStretching) move = place(grip.time, grip.x, grip.scale * 2 ** (pixels / PIXELS_TO_DOUBLE));
    this.#state.move(move, 'user');
  };

  readonly #onRelease = ({ pointerId }: PointerEvent): void => {
    if (!this.#pointers.delete(pointerId)) return;
    if (this.#pointers.size) this.#grip = gripOf(this.#state, this.#pointers.values());
    else this.#end();
  };

  #end(): void {
    this.#pointers.clear();
    this.#whilePressing.end();
    this.#whileDragging.end();
  }

  /** Linux and macOS ask for a menu on the press; Windows on the release, wherever the pointer then is. */
  #suppressNextMenu(): void {
    const window = windowOf(this.#surface);
    const subscriptions = this.#afterStretching;
    const stop = (): void => subscriptions.end();
    stop();
    subscriptions.listen(window, 'contextmenu', consume, { capture: true });
    subscriptions.listen(window, 'pointerdown', stop, { capture: true });
    const onKey = ({ key }: KeyboardEvent): void => {
      if (key === 'ContextMenu' || key === 'F10') stop();
    };
    subscriptions.listen<'keydown'>(window, 'keydown', onKey, { capture: true });
  }
}
