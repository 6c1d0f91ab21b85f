import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { consume, Subscriptions } from '../../ui/dom.js';
import { followDrag } from '../../ui/drag.js';
import { xIn, type ViewControl } from './view-control.js';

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

/** Pans, stretches and pinches, and opens the menu on a right click or a long press. */
export class DragController implements ReactiveController {
  readonly #control: ViewControl;
  readonly #pointers = new Map<number, { x: number; y: number }>();
  readonly #whileDragging = new Subscriptions();
  readonly #afterStretching = new Subscriptions();
  #grip: Grip | undefined;
  #isStretching = false;
  #longPress = 0;
  #hasLongPressed = false;

  constructor(host: ReactiveControllerHost, control: ViewControl) {
    this.#control = control;
    host.addController(this);
    const { surface } = control;
    surface.addEventListener('pointerdown', this.#onPress);
    surface.addEventListener('contextmenu', this.#onContextMenu);
    // Or the click that follows the lift would land on the menu.
    surface.addEventListener('touchend', (event) => this.#hasLongPressed && event.cancelable && event.preventDefault());
  }

  hostDisconnected(): void {
    this.#end();
    this.#afterStretching.end();
  }

  readonly #onPress = (event: PointerEvent): void => {
    const { button, shiftKey, pointerId, pointerType, clientX, clientY } = event;
    const { surface, viewport } = this.#control;
    const hasGestures = this.#control.hasGestures();
    if (button !== 0 && !(button === 2 && shiftKey && hasGestures)) return;
    if (event.isPrimary) this.#end();
    clearTimeout(this.#longPress);
    this.#hasLongPressed = false;
    if (!this.#pointers.size) {
      this.#begin(viewport.start, viewport.scale);
      this.#isStretching = shiftKey;
      if (button === 2) this.#suppressNextMenu();
      if (pointerType !== 'mouse') {
        this.#longPress = window.setTimeout(
          () => (this.#hasLongPressed = this.#openMenu(clientX, clientY)),
          LONG_PRESS_MILLIS,
        );
      }
      if (hasGestures) surface.dataset.drag = shiftKey ? 'stretch' : 'pan';
    }
    this.#pointers.set(pointerId, { x: clientX, y: clientY });
    this.#takeGrip();
    // A host's synthetic event has no pointer to capture.
    if (event.isTrusted) surface.setPointerCapture(pointerId);
  };

  #begin(start: number, scale: number): void {
    const { surface } = this.#control;
    this.#whileDragging.add(() => delete surface.dataset.drag);
    followDrag(this.#whileDragging, surface, {
      move: this.#onMove,
      release: this.#onRelease,
      escape: () => {
        this.#control.move((viewport) => Object.assign(viewport, { wantedStart: start, wantedScale: scale }));
        this.#end();
      },
    });
  }

  #hold(): { x: number; spread: number } {
    const [first = { x: 0, y: 0 }, second = first] = this.#pointers.values();
    return {
      x: xIn(this.#control, (first.x + second.x) / 2),
      spread: Math.hypot(first.x - second.x, first.y - second.y) || 1,
    };
  }

  #takeGrip(): void {
    const { viewport } = this.#control;
    const { x, spread } = this.#hold();
    this.#grip = { time: viewport.xToTime(x), x, spread, scale: viewport.scale };
  }

  readonly #onMove = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    const grip = this.#grip;
    if (!grip || !this.#pointers.has(pointerId)) return;
    this.#pointers.set(pointerId, { x: clientX, y: clientY });
    const { x, spread } = this.#hold();
    if (Math.abs(x - grip.x) > SLOP) clearTimeout(this.#longPress);
    if (!this.#control.hasGestures()) return;
    this.#control.move((viewport) => {
      if (this.#isStretching) viewport.place(grip.time, grip.x, grip.scale * 2 ** ((x - grip.x) / PIXELS_TO_DOUBLE));
      else viewport.place(grip.time, x, this.#pointers.size > 1 ? (grip.scale * spread) / grip.spread : undefined);
    });
  };

  readonly #onRelease = ({ pointerId }: PointerEvent): void => {
    this.#pointers.delete(pointerId);
    if (this.#pointers.size) this.#takeGrip();
    else this.#end();
  };

  #end(): void {
    clearTimeout(this.#longPress);
    this.#pointers.clear();
    this.#whileDragging.end();
  }

  readonly #onContextMenu = (event: MouseEvent): void => {
    // A key's event has no place of its own on some platforms.
    const { left, bottom } = this.#control.surface.getBoundingClientRect();
    const isPlaced = event.clientX || event.clientY;
    if (this.#openMenu(isPlaced ? event.clientX : left, isPlaced ? event.clientY : bottom)) consume(event);
  };

  #openMenu(clientX: number, clientY: number): boolean {
    this.#end();
    return this.#control.openMenu(clientX, clientY);
  }

  /** Linux and macOS ask for a menu on the press; Windows on the release, wherever the pointer then is. */
  #suppressNextMenu(): void {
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
