import { pageOf } from '../ui/page.js';

/** In pixels: more than layout rounds by. */
const TOLERANCE = 0.05;

/** Puts a header over a plot by its width and margins, which work in any layout and either direction. */
export class Placement {
  readonly #header: HTMLElement;
  #ownStyle: Pick<CSSStyleDeclaration, 'width' | 'marginLeft' | 'marginRight'> | undefined;
  #width = 0;
  #shift = 0;

  constructor(header: HTMLElement) {
    this.#header = header;
  }

  /** As in a `DOMRect`, the width may be negative. */
  cover(area: { readonly left: number; readonly width: number }): void {
    const header = this.#header;
    const { style } = header;
    // It lies inside any border that the host has given the header.
    const axis = header.shadowRoot?.querySelector('[part=axis]');
    const seenWidth = axis?.getBoundingClientRect().width;
    if (!axis || !seenWidth || !area.width) return;
    const ownWidth = parseFloat(pageOf(header).style.width);
    // CSS zoom and transforms make the viewport's pixels other than the header's.
    const magnification = header.getBoundingClientRect().width / ownWidth;

    const widening = (Math.abs(area.width) - seenWidth) / magnification;
    const isFirst = !this.#ownStyle;
    this.#ownStyle ??= { width: style.width, marginLeft: style.marginLeft, marginRight: style.marginRight };
    if (isFirst || Math.abs(widening) > TOLERANCE) this.#place(ownWidth + widening, this.#shift);

    const left = Math.min(area.left, area.left + area.width);
    const gap = (left - axis.getBoundingClientRect().left) / magnification;
    if (Math.abs(gap) > TOLERANCE) this.#place(this.#width, this.#shift + gap);
  }

  restore(): void {
    Object.assign(this.#header.style, this.#ownStyle);
    this.#ownStyle = undefined;
  }

  /** The margins cancel the width, or the header would keep a grid's column from shrinking. */
  #place(width: number, shift: number): void {
    this.#width = width;
    this.#shift = shift;
    const style = { width: `${width}px`, marginLeft: `${shift}px`, marginRight: `${-shift - width}px` };
    Object.assign(this.#header.style, style);
  }
}
