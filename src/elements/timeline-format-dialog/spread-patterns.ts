/** A tier's columns on either side of its pattern. */
const NEIGHBOURS = 2;

const widthOf = (cells: readonly HTMLElement[]): string =>
  `${cells.reduce((sum, cell) => sum + cell.offsetWidth, 0)}px`;

/** Tells each pattern field of a dense table how far its tier reaches, which depends on the language's headings. */
export function spreadPatterns(root: ParentNode): void {
  const cells = [...root.querySelectorAll<HTMLElement>('.dense [aria-selected=true] td')];
  // All are measured before any is changed, so that the table is laid out once.
  const reaches = cells.flatMap((cell, at) => {
    if (!cell.matches('.pattern')) return [];
    const [before, after] = [cells.slice(at - NEIGHBOURS, at), cells.slice(at + 1, at + 1 + NEIGHBOURS)];
    return [{ cell, before: widthOf(before), after: widthOf(after) }];
  });
  for (const { cell, before, after } of reaches) {
    cell.style.setProperty('--_before', before);
    cell.style.setProperty('--_after', after);
  }
}
