import { consume } from '../ui/dom.js';
import { isImeKey } from '../ui/keys.js';
import { pageOf } from '../ui/page.js';
import { isTyping } from './typing.js';

/** What the keys may do with a grid. */
export interface GridControl {
  /** Moves the cursor by so many rows and columns, as far as the grid goes, and selects its row. */
  step(rows: number, columns: number): void;
  /** Selects the cursor's row if it is not. Tells whether it already was. */
  ensureSelected(): boolean;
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

/** A control that has a use of its own for the arrow keys. */
export const isField = (element: Element): boolean => element.matches('select, [type=text]');

function onFieldKey(event: KeyboardEvent, grid: GridControl): void {
  const { key, altKey, target } = event;
  if (altKey || isImeKey(event)) return;
  const rows = (target as Element).matches('input') ? { ArrowUp: -1, ArrowDown: 1 }[key] : undefined;
  if (!rows && key !== 'Enter' && key !== 'F2') return;
  consume(event);
  grid.step(rows ?? 0, 0);
}

function openCell(event: KeyboardEvent, cell: HTMLElement, grid: GridControl): void {
  const isOpening = ['Enter', 'F2', ' '].includes(event.key) && !event.altKey && !isImeKey(event);
  if (!isOpening && !isTyping(event)) return;
  // The first character is typed in the field too, and is no hotkey of the page's.
  event.stopPropagation();
  if (isOpening) event.preventDefault();
  if (cell.isContentEditable && event.isTrusted && isImeKey(event)) return;
  const editor = grid.ensureSelected() ? cell.querySelector<HTMLInputElement>('input, select') : null;
  if (editor?.type === 'checkbox') {
    if (isOpening) editor.click();
    return;
  }
  editor?.focus();
  // The character that is on its way replaces the text, as in a spreadsheet.
  if (editor?.type === 'text') editor.setSelectionRange(isOpening ? editor.value.length : 0, editor.value.length);
}

/** The ARIA grid pattern: arrows move from cell to cell; Enter, F2 or typing opens a cell; Enter or F2 leaves it. */
export function onGridKey(event: KeyboardEvent, grid: GridControl): void {
  const target = event.target as HTMLElement;
  const cell = target.closest('td');
  if (!cell) return;
  const step = event.altKey || isImeKey(event) ? undefined : stepFor(event, pageOf(cell).style.direction === 'rtl');
  if (isField(target)) onFieldKey(event, grid);
  else if (step) {
    consume(event);
    grid.step(...step);
  } else if (target === cell) openCell(event, cell, grid);
}
