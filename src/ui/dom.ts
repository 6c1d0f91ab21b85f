import { homeWindow, windowOf } from './page.js';

export function focusedElement(document: Document = homeWindow().document): HTMLElement | undefined {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused && focused !== document.body ? (focused as HTMLElement) : undefined;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = homeWindow().document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Keeps a key from the page, and from whatever else it would end or trigger. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Listeners and observers that end together. */
export class Subscriptions {
  readonly #endings: (() => void)[] = [];

  add(ending: () => void): void {
    this.#endings.push(ending);
  }

  listen<Type extends keyof WindowEventMap>(
    target: EventTarget,
    type: Type | (string & {}),
    listener: (event: WindowEventMap[Type]) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.add(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** By the clock of the node's own window: a hidden window's timers are slowed down. */
  wait(node: Node, millis: number, then: () => void): void {
    const window = windowOf(node);
    const timer = window.setTimeout(then, millis);
    this.add(() => window.clearTimeout(timer));
  }

  nextFrame(node: Node, then: () => void): void {
    const window = windowOf(node);
    // A test's stand-in for a browser may have no frames.
    if (!window.requestAnimationFrame) return this.wait(node, 0, then);
    const request = window.requestAnimationFrame(then);
    this.add(() => window.cancelAnimationFrame(request));
  }

  watchSize(onResize: () => void, element: Element): void {
    const { ResizeObserver } = windowOf(element);
    if (!ResizeObserver) return;
    const observer = new ResizeObserver(onResize);
    observer.observe(element);
    this.add(() => observer.disconnect());
  }

  watchChanges(onChange: () => void, options: MutationObserverInit, ...nodes: Node[]): void {
    for (const node of nodes) {
      const observer = new (windowOf(node).MutationObserver)(onChange);
      observer.observe(node, { subtree: true, ...options });
      this.add(() => observer.disconnect());
    }
  }

  end(): void {
    for (const ending of this.#endings.splice(0)) ending();
  }
}

/** Presses that closed a menu or a form. As in a native menu, the click that follows means nothing. */
export const closingPresses = new WeakSet<Event>();
