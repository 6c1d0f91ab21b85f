/** `querySelector` for an element that the page must have. */
export function find<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, root?: ParentNode): HTMLElementTagNameMap[Tag];
export function find(selector: string, root?: ParentNode): HTMLElement;
export function find(selector: string, root: ParentNode = document): HTMLElement {
  const element = root.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

/** A browser sends every box back to its start when the direction changes, so this scrolls them out again. */
export function setDirection(isRightToLeft: boolean): void {
  const boxes = [...document.querySelectorAll('.scroller')].map((box) => [box, Math.abs(box.scrollLeft)] as const);
  document.dir = isRightToLeft ? 'rtl' : 'ltr';
  for (const [box, distance] of boxes) box.scrollLeft = isRightToLeft ? -distance : distance;
}

/** Runs `task` once the calls have paused, which keeps it out of the frames of a gesture. */
export function whenSettled(task: () => void): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(task, 200);
  };
}
