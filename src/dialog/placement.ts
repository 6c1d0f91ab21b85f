import { clamp } from '../time/instant.js';
import { pageOf } from '../ui/page.js';

const MARGIN = 8;
/** In less height than this a dialog is cramped enough to be worth scrolling the page for. */
const CRAMPED = 400;
/** In less than this it is of no use, and had better cover its opener. */
const USELESS = 120;
/** This much of the title bar stays on screen: more than its tools take, since they are no handle. */
const IN_REACH = { x: 560, y: 44 };

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The window's size in the element's own pixels, which CSS `zoom` makes larger than the window's. */
export function windowSizeFor(element: Element): { width: number; height: number } {
  const { window, zoom } = pageOf(element);
  return { width: window.innerWidth / zoom, height: window.innerHeight / zoom };
}

/** Where a dialog that is not modal stands. All lengths are in the dialog's own pixels. */
export class Placement {
  #hasMoved = false;

  constructor(
    private readonly dialog: HTMLElement,
    private readonly opener: Element,
  ) {}

  get corner(): Point {
    const { box, zoom } = pageOf(this.dialog);
    return { x: box.left / zoom, y: box.top / zoom };
  }

  begin(): void {
    // A narrow table's row is a form, which needs all the height that it can get.
    const wanted = this.dialog.querySelector('.narrow') ? this.dialog.offsetHeight : CRAMPED;
    const room = this.#room();
    if (room && Math.max(...room) < wanted) this.opener.scrollIntoView({ block: 'start', behavior: 'instant' });
    this.#place();
  }

  followWindow(): void {
    if (this.#hasMoved) this.moveFrom(this.corner, 0, 0);
    else this.#place();
  }

  moveFrom(corner: Point, right: number, down: number): void {
    const { style, offsetWidth } = this.dialog;
    const { width, height } = windowSizeFor(this.dialog);
    const overhang = Math.max(0, offsetWidth - IN_REACH.x);
    const x = clamp(corner.x + right, -overhang, width - offsetWidth + overhang);
    const y = clamp(corner.y + down, 0, height - IN_REACH.y);
    style.inset = `${Math.round(y)}px auto auto ${Math.round(x)}px`;
    this.#hasMoved = true;
  }

  /** Nothing for an opener that has no size or is off screen. */
  #room(): [above: number, below: number] | undefined {
    const { zoom } = pageOf(this.dialog);
    const { height } = windowSizeFor(this.dialog);
    const { box } = pageOf(this.opener);
    const [top, bottom] = [box.top / zoom, box.bottom / zoom];
    if (!box.height || bottom < 0 || top > height) return undefined;
    return [top - 2 * MARGIN, height - bottom - 2 * MARGIN];
  }

  /** By insets alone, so that it stays centred and clear when another tier or language changes its size. */
  #place(): void {
    const { dialog } = this;
    const [above, below] = this.#room() ?? [0, 0];
    dialog.style.cssText = '';
    if (Math.max(above, below) < USELESS) return;
    const isBelow = below >= Math.min(above, dialog.offsetHeight);
    const room = isBelow ? below : above;
    const offset = `${Math.ceil(windowSizeFor(dialog).height - MARGIN - room)}px`;
    dialog.style.maxHeight = `${room}px`;
    dialog.style.inset = isBelow ? `${offset} 0 auto` : `auto 0 ${offset}`;
  }
}
