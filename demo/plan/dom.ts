/** `querySelector` for an element that the page must have. */
export function find<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, root?: ParentNode): HTMLElementTagNameMap[Tag];
export function find(selector: string, root?: ParentNode): HTMLElement;
export function find(selector: string, root: ParentNode = document): HTMLElement {
  const element = root.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return element;
}

/** Runs `task` once the calls have paused, which keeps it out of the frames of a gesture. */
export function whenSettled(task: () => void): () => void {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(task, 200);
  };
}
