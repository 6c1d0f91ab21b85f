/** An element's place in the window's own pixels, which are those of pointer events. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

export type PageWindow = Window & typeof globalThis;

/**
 * The page that an element is in now. That may be an iframe or a pop-out window, whose frames, timers, observers and
 * fonts are not those of the window that loaded this module. Ask again after a move.
 */
export class Page {
  readonly document: Document;
  readonly window: PageWindow;
  readonly #element: Element;

  constructor(element: Element) {
    this.#element = element;
    this.document = element.ownerDocument;
    this.window = windowOf(element);
  }

  /** What CSS `zoom` multiplies the element's lengths by. */
  get zoom(): number {
    const element = this.#element;
    return element.currentCSSZoom ?? ancestorsOf(element).filter(isElement).reduce(withOwnZoom, 1);
  }

  /** Device pixels for one of the element's CSS pixels. */
  get pixelRatio(): number {
    return (this.window.devicePixelRatio || 1) * this.zoom;
  }

  /** A test's stand-in for a browser gives nothing a size. */
  get hasLayout(): boolean {
    return !!this.window.OffscreenCanvasRenderingContext2D && !!this.document.fonts;
  }

  /** Whether it, or something above it, is not displayed. */
  get isHidden(): boolean {
    return this.hasLayout && !this.#element.getClientRects().length;
  }

  get style(): CSSStyleDeclaration {
    return this.window.getComputedStyle(this.#element);
  }

  get box(): Box {
    const box = this.#element.getBoundingClientRect();
    // Engines from before `currentCSSZoom` give the box in the element's own pixels.
    const zoom = this.#element.currentCSSZoom ? 1 : this.zoom;
    if (zoom === 1) return box;
    const [left, top, width, height] = [box.left * zoom, box.top * zoom, box.width * zoom, box.height * zoom];
    return { left, top, width, height, right: left + width, bottom: top + height };
  }
}

export const pageOf = (element: Element): Page => new Page(element);

export function windowOf(node: Node): PageWindow {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? homeWindow();
}

/** The window that loaded this module, for what belongs to no element: storage, and the registry of tags. */
export const homeWindow = (): PageWindow => window;

function withOwnZoom(zoom: number, element: Element): number {
  return zoom * (Number(pageOf(element).style.zoom) || 1);
}

// Not `instanceof`: each window has classes of its own.
export const isElement = (value: unknown): value is HTMLElement => (value as Node | undefined)?.nodeType === 1;
export const isShadowRoot = (node: Node): node is ShadowRoot => node.nodeType === 11 && 'host' in node;

/** The node and all that is above it, across shadow roots. */
export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let at: Node | null = node; at; at = isShadowRoot(at) ? at.host : at.parentNode) ancestors.push(at);
  return ancestors;
}
