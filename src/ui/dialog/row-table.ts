import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { printDecimal } from '../../locale/numbers.js';
import type { RowOf, StoredRow, TableName } from '../../preferences/rows.js';
import { clamp } from '../../time/instant.js';
import { renderEditor, renderValue } from './cells.js';
import type { Cell, Column, Note } from './column.js';
import { onGridKey, type GridControl } from './grid-keys.js';
import { RowWindow } from './row-window.js';
import type { Session } from './session.js';

/** The dialog's padding and borders, and a scroll bar. */
const FRAME_WIDTH = 56;

/** Numbers as they were typed, which belong to one state of a row so that undo brings them back. */
const typedTexts = new WeakMap<StoredRow, Record<string, string>>();

/** A draft as a grid whose selected row shows its editors. */
export class RowTable<Name extends TableName> implements GridControl {
  readonly #window = new RowWindow();
  #columns: readonly Column<RowOf[Name]>[] = [];
  #cursor = { row: 0, column: 0 };
  #isEditing = false;
  #revealed: string | undefined;
  #wantedFocus: 'cell' | 'editor' | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly session: Session<Name>,
    private readonly notesOf: (row: RowOf[Name], index: number) => readonly Note<RowOf[Name]>[],
  ) {}

  render(columns: readonly Column<RowOf[Name]>[]): TemplateResult {
    const { draft, translate } = this.session;
    const { rows, selectedIndex } = draft;
    const all = (this.#columns = [this.#numberColumn(), ...columns]);
    const row = selectedIndex < 0 ? clamp(this.#cursor.row, 0, rows.length - 1) : selectedIndex;
    this.#cursor = { row, column: selectedIndex < 0 ? 0 : Math.min(this.#cursor.column, all.length - 1) };

    const width = all.reduce((sum, column) => sum + column.width, 0);
    const indexes = this.#window.indexes(rows.length, row);
    const gapBefore = (index: number, at: number): unknown => {
      const height = (index - (indexes[at - 1] ?? -1) - 1) * this.#window.rowHeight;
      return height > 0 ? html`<tr aria-hidden="true" .style=${`height:${height}px`}></tr>` : nothing;
    };
    return html`<div class="scroller" @scroll=${this.#followScroll} @click=${this.#onBlankClick}>
      <table
        part="table"
        role="grid"
        class=${width + FRAME_WIDTH > innerWidth ? 'narrow' : all.length > 16 ? 'dense' : ''}
        aria-labelledby="title"
        aria-rowcount=${rows.length + 1}
        @keydown=${(event: KeyboardEvent) => onGridKey(event, this)}
        @focusin=${this.#onFocusIn}
        @focusout=${this.#onFocusOut}
      >
        <thead>
          <tr aria-rowindex="1">
            ${all.map((column) => this.#renderHeading(column, width))}
          </tr>
        </thead>
        <tbody>
          ${repeat(
            indexes,
            (index) => rows[index]?.id,
            (index, at) => html`${gapBefore(index, at)}${this.#renderRow(index, index === selectedIndex)}`,
          )}
          ${gapBefore(rows.length, indexes.length)}
        </tbody>
      </table>
      ${rows.length ? nothing : html`<p class="empty">${translate('emptyTable')}</p>`}
    </div>`;
  }

  /** To be called after each rendering, once the dialog is on screen. */
  rendered(): void {
    const { draft } = this.session;
    const root = this.host.renderRoot;
    const cell = root.querySelector<HTMLElement>('td.cursor');
    // A note or the guide that takes room from the table must not hide the selected row.
    const place = [draft.selected?.id, draft.selectedIndex, cell?.closest('.scroller')?.clientHeight].join();
    if (place !== this.#revealed || this.#wantedFocus) this.#reveal(cell);
    this.#revealed = place;
    if (this.#wantedFocus) {
      const editor = this.#wantedFocus === 'editor' ? cell?.querySelector('input') : undefined;
      (editor ?? cell ?? root.querySelector('dialog'))?.focus({ preventScroll: true });
      editor?.select();
      this.#wantedFocus = undefined;
    }
    this.#followScroll();
  }

  /** Gives the focus to the cursor's cell, or to the editor in the column with this key. */
  focus(editorKey?: string): void {
    if (editorKey) this.#cursor.column = this.#columns.findIndex(({ key }) => key === editorKey);
    this.#wantedFocus = editorKey ? 'editor' : (this.#wantedFocus ?? 'cell');
    this.host.requestUpdate();
  }

  step(rows: number, columns: number): void {
    const { draft } = this.session;
    const { row, column } = this.#cursor;
    this.#cursor = {
      row: clamp(row + rows, 0, draft.rows.length - 1),
      column: clamp(column + columns, 0, this.#columns.length - 1),
    };
    draft.select(draft.rows[this.#cursor.row]?.id);
    this.focus();
  }

  ensureSelected(): boolean {
    const wasSelected = !!this.session.draft.selected;
    if (!wasSelected) this.step(0, 0);
    return wasSelected;
  }

  abandonEdit(): void {
    this.session.draft.abandonStep();
  }

  #numberColumn(): Column<RowOf[Name]> {
    const { draft, translate, language } = this.session;
    const mark = html` <abbr title=${translate('changedRow')}>*</abbr>`;
    const cell: Column<RowOf[Name]>['cell'] = (_row, index) => ({
      kind: 'output',
      value: html`${(index + 1).toLocaleString(language, { useGrouping: false })}${draft.isChanged(index) ? mark : nothing}`,
    });
    return { key: 'row', name: translate('row'), width: 50, isSummary: true, cell };
  }

  #renderHeading(column: Column<RowOf[Name]>, tableWidth: number): TemplateResult {
    const { name, heading, width } = column;
    return html`<th scope="col" class=${classOf(column)} .style=${`width:${(100 * width) / tableWidth}%`}>
      ${heading ? html`<small>${heading[0]}</small> ${heading[1]}` : name}
    </th>`;
  }

  #renderRow(index: number, isSelected: boolean): unknown {
    const row = this.session.draft.rows[index];
    if (!row) return nothing;
    const notes = this.notesOf(row, index);
    const isOff = 'enabled' in row && !row.enabled;
    return html`<tr aria-rowindex=${index + 2} aria-selected=${isSelected} class=${isOff ? 'off' : ''}>
      ${this.#columns.map((column, at) => {
        const cell = column.cell(row, index);
        const note = notes.find((candidate) => candidate.column === column.key && candidate.level !== 'info');
        const isCursor = index === this.#cursor.row && at === this.#cursor.column;
        return html`<td
          class="${classOf(column)} ${cell.kind} ${note?.level ?? ''} ${isCursor ? 'cursor' : ''}"
          data-name=${column.name}
          title=${note?.text ?? nothing}
          tabindex=${isCursor && !this.#isEditing ? 0 : -1}
          @click=${(event: MouseEvent) => this.#onCellClick(event, index, at)}
        >
          ${this.#renderContent(column, cell, index, isSelected, note)}
        </td>`;
      })}
    </tr>`;
  }

  #renderContent(
    column: Column<RowOf[Name]>,
    cell: Cell<RowOf[Name]>,
    index: number,
    isSelected: boolean,
    note?: Note<RowOf[Name]>,
  ): unknown {
    const { draft, language, translate } = this.session;
    const stored = draft.storedRows[index];
    const typed = stored && typedTexts.get(stored);
    const number = (value: number): string =>
      typed?.[column.key] ?? (Number.isNaN(value) ? '' : printDecimal(value, language));
    const text = cell.kind === 'number' ? number(cell.value) : typeof cell.value === 'string' ? cell.value : '';
    if (!isSelected || cell.kind === 'output') return renderValue(cell, text, translate);
    return renderEditor(cell, {
      name: column.name,
      text,
      language,
      tabIndex: this.#isEditing ? 0 : -1,
      isInvalid: !!note && note.level !== 'warning',
      edit: (row, typedNumber) => {
        draft.edit(row, cell.kind === 'flag' ? undefined : column.key);
        const edited = draft.storedRows[index];
        if (edited)
          typedTexts.set(edited, typedNumber === undefined ? { ...typed } : { ...typed, [column.key]: typedNumber });
        this.host.requestUpdate();
      },
    });
  }

  /** Scrolls the table alone: `scrollIntoView` would move the page under a header that is being stretched. */
  #reveal(cell: HTMLElement | null): void {
    const scroller = cell?.closest('.scroller');
    const target = cell?.closest('.narrow') && this.#wantedFocus && this.#cursor.column ? cell : cell?.parentElement;
    if (!scroller || !target) return;
    const { top, bottom } = target.getBoundingClientRect();
    const frame = scroller.getBoundingClientRect();
    const headingBottom = frame.top + (scroller.querySelector('thead')?.offsetHeight ?? 0) + 1;
    scroller.scrollTop += Math.min(Math.max(0, bottom - frame.bottom + 1), top - headingBottom);
  }

  #onCellClick({ target, ctrlKey, metaKey }: MouseEvent, row: number, column: number): void {
    if ((target as Element).closest('input, select, button')) return;
    const { draft } = this.session;
    const isDeselecting = (ctrlKey || metaKey) && row === draft.selectedIndex;
    this.#cursor = { row, column };
    draft.select(isDeselecting ? undefined : draft.rows[row]?.id);
    this.focus();
  }

  readonly #onBlankClick = ({ target, currentTarget, offsetX }: MouseEvent): void => {
    if (target !== currentTarget || offsetX < 0 || offsetX >= (target as Element).clientWidth) return;
    this.session.draft.select(undefined);
    this.host.requestUpdate();
  };

  readonly #onFocusIn = ({ target }: FocusEvent): void => {
    const cell = (target as Element).closest('td');
    this.#isEditing = target !== cell;
    if (cell && this.#isEditing) this.#cursor.column = cell.cellIndex;
    this.host.requestUpdate();
  };

  readonly #onFocusOut = ({ relatedTarget, currentTarget }: FocusEvent): void => {
    this.session.draft.endStep();
    if ((currentTarget as Element).contains(relatedTarget as Node | null)) return;
    this.#isEditing = false;
    this.host.requestUpdate();
  };

  readonly #followScroll = (): void => {
    const scroller = this.host.renderRoot.querySelector<HTMLElement>('.scroller');
    if (scroller && this.#window.follow(scroller, this.session.draft.rows.length)) this.host.requestUpdate();
  };
}

function classOf({ key, opensGroup, isSummary }: Omit<Column<unknown>, 'cell'>): string {
  return `${key === 'row' ? 'row' : ''} ${opensGroup ? 'opens-group' : ''} ${isSummary ? 'summary' : ''}`;
}
