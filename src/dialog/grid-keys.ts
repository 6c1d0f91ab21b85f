import { consume } from '../ui/dom.js';

/** What the keys may do with a grid. */
export interface GridControl {
  /** Moves the cursor by so many rows and columns, as far as the grid goes, and selects its row. */
  step(rows: number, columns: number): void;
  /** Selects the cursor's row if it is not. Tells whether it already was. */
  ensureSelected(): boolean;
  abandonEdit(): void;
}

const PAGE = 10;

function stepFor(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  isRtl: boolean,
): [rows: number, columns: number] | undefined {
  const onward = isRtl ? -1 : 1;
  const far = ctrlKey || metaKey ? Infinity : 0;
  const steps: Record<string, [number, number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -onward],
    ArrowRight: [0, onward],
    PageUp: [-PAGE, 0],
    PageDown: [PAGE, 0],
    Home: [-far, -Infinity],
    End: [far, Infinity],
  };
  return steps[key];
}

/** The ARIA grid pattern: arrows move from cell to cell; Enter, F2 or typing opens a cell; Enter or Escape leaves it. */
export function onGridKey(event: KeyboardEvent, grid: GridControl): void {
  const { key } = event;
  const target = event.target as HTMLElement;
  const cell = target.closest('td');
  if (!cell || event.isComposing || event.altKey) return;

  if (target.matches('select, [type=text]')) {
    const isVertical = target.matches('input') && (key === 'ArrowUp' || key === 'ArrowDown');
    if (key === 'Escape') grid.abandonEdit();
    else if (!isVertical && key !== 'Enter' && key !== 'F2') return;
    consume(event);
    grid.step(isVertical ? (key === 'ArrowUp' ? -1 : 1) : 0, 0);
    return;
  }

  const step = stepFor(event, getComputedStyle(cell).direction === 'rtl');
  if (step) {
    consume(event);
    grid.step(...step);
    return;
  }

  const isOpening = key === 'Enter' || key === 'F2' || key === ' ';
  const isTyping = key.length === 1 && !event.ctrlKey && !event.metaKey;
  if (target !== cell || !(isOpening || isTyping)) return;
  if (isOpening) consume(event);
  const editor = grid.ensureSelected() ? cell.querySelector<HTMLInputElement>('input, select') : null;
  if (editor?.type === 'checkbox') {
    if (isOpening) editor.click();
    return;
  }
  editor?.focus();
  // The character that is on its way replaces the text, as in a spreadsheet.
  if (editor?.type === 'text') editor.setSelectionRange(isOpening ? editor.value.length : 0, editor.value.length);
}
