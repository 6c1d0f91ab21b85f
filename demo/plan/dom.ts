/** `querySelector` for an element that the page must have. */
export function find<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, root?: ParentNode): HTMLElementTagNameMap[Tag];
export function find(selector: string, root?: ParentNode): HTMLElement;
export function find(selector: string, root: ParentNode = document): HTMLElement {
  const element = root.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

/** A browser scrolls every box back to its start when the direction changes, so this puts the views back. */
export function setDirection(direction: 'ltr' | 'rtl'): void {
  if (document.dir && document.dir !== direction) {
    for (const header of document.querySelectorAll('gantt-timeline-header')) {
      const { start } = header;
      requestAnimationFrame(() => (header.start = start));
    }
  }
  document.dir = direction;
}

/** Runs `task` once the calls have paused, which keeps it out of the frames of a gesture. */
export function whenSettled(task: () => void): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(task, 200);
  };
}
