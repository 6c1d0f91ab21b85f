import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { consume, Subscriptions } from '../../ui/dom.js';
import { followDrag } from '../../ui/drag.js';
import { windowOf } from '../../ui/page.js';
import { moveTo, place } from '../../view/moves.js';
import type { MenuController } from './menu-controller.js';
import { pointIn, type ClientPoint } from './pointer.js';
import type { HeaderState } from './state.js';

const PIXELS_TO_DOUBLE = 100;
const LONG_PRESS_MILLIS = 500;
/** How far a finger may wander and still be pressing. */
const SLOP = 8;

/** Where the pointers took hold. Each move is measured from here, so that no error adds up. */
interface Grip {
  readonly time: number;
  readonly x: number;
  readonly spread: number;
  readonly scale: number;
}

/** Pans, stretches and pinches, and opens the menu on a long press. */
export class DragController implements ReactiveController {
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
    if (!this.#pointers.size) this.#begin(event);
    this.#pointers.set(pointerId, event);
    this.#takeGrip();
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

  #hold(): { x: number; spread: number } {
    const [first = { clientX: 0, clientY: 0 }, second = first] = this.#pointers.values();
    return {
      x: pointIn(this.#state, { clientX: (first.clientX + second.clientX) / 2, clientY: 0 }).x,
      spread: Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY) || 1,
    };
  }

  #takeGrip(): void {
    const { mapping } = this.#state.view;
    const { x, spread } = this.#hold();
    this.#grip = { time: mapping.xToTime(x), x, spread, scale: mapping.scale };
  }

  readonly #onMove = (event: PointerEvent): void => {
    const grip = this.#grip;
    if (!grip || !this.#pointers.has(event.pointerId)) return;
    this.#pointers.set(event.pointerId, event);
    const { x, spread } = this.#hold();
    if (Math.abs(x - grip.x) > SLOP) this.#whilePressing.end();
    if (this.#state.values.noGestures) return;
    const pinched = this.#pointers.size > 1 ? (grip.scale * spread) / grip.spread : undefined;
    const stretched = grip.scale * 2 ** ((x - grip.x) / PIXELS_TO_DOUBLE);
    this.#state.move(this.#isStretching ? place(grip.time, grip.x, stretched) : place(grip.time, x, pinched), 'user');
  };

  readonly #onRelease = ({ pointerId }: PointerEvent): void => {
    if (!this.#pointers.delete(pointerId)) return;
    if (this.#pointers.size) this.#takeGrip();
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
