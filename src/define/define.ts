/** Does nothing where the tag is taken, as by a second copy of the package, or where there are no tags, as in Node. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
