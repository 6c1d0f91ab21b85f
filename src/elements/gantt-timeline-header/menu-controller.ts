import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { consume } from '../../ui/dom.js';
import { pageOf } from '../../ui/page.js';
import { isBrowsersKey } from './keys.js';
import type * as MenuModule from './menu-request.js';
import type { ClientPoint } from './pointer.js';
import type { HeaderState } from './state.js';

let loaded: typeof MenuModule | undefined;

/** Its failure is reported when the menu is asked for, which tries again. */
const preload = (): void => void load().catch(() => undefined);

async function load(): Promise<typeof MenuModule> {
  return (loaded ??= await import('./menu-request.js'));
}

/** Opens the menu on a right click or a key. Its code loads when a user first comes to the axis. */
export class MenuController implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #state: HeaderState;
  #close: (() => void) | undefined;

  constructor(host: HTMLElement & ReactiveControllerHost, state: HeaderState) {
    this.#host = host;
    this.#state = state;
    host.addController(this);
    const surface = state.canvas.element;
    for (const type of ['pointerdown', 'focus']) surface.addEventListener(type, () => state.values.noMenu || preload());
    surface.addEventListener('contextmenu', (event) => {
      // A key's event has no place of its own on some platforms.
      if (this.open(event.clientX || event.clientY ? event : undefined)) consume(event);
    });
    surface.addEventListener('keydown', (event) => {
      const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
      if (isMenuKey && !isBrowsersKey(event) && this.open()) consume(event);
    });
  }

  hostDisconnected(): void {
    this.#close?.();
  }

  /** At a pointer, or else at the middle of the axis. Tells whether there is a menu. */
  open(pointer?: ClientPoint): boolean {
    if (this.#state.values.noMenu) return false;
    const { left, width, bottom } = pageOf(this.#state.canvas.element).box;
    const point = pointer ?? { clientX: left + width / 2, clientY: bottom - 8 };
    this.#show(point, !!pointer);
    return true;
  }

  /** Under a button of the host's, from its leading edge. */
  openBelow(anchor: Element): void {
    const { box, style } = pageOf(anchor);
    if (!this.#state.values.noMenu)
      this.#show({ clientX: style.direction === 'rtl' ? box.right : box.left, clientY: box.bottom }, false, anchor);
  }

  #show(point: ClientPoint, isAtPointer: boolean, anchor?: Element): void {
    const show = ({ showMenu }: typeof MenuModule): void => {
      this.#close?.();
      if (this.#host.isConnected) this.#close = showMenu(this.#host, this.#state, { point, isAtPointer, anchor });
    };
    if (loaded) show(loaded);
    else void load().then(show);
  }
}
