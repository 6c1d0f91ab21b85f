import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { RowOf, TableName } from '../preferences/rows.js';
import { clamp } from '../time/instant.js';
import { pageOf } from '../ui/page.js';
import type { Column, Note } from './column.js';
import { composeIn } from './composing.js';
import type { Editor } from './editor.js';
import { isField, onGridKey, type GridControl } from './grid-keys.js';
import { windowSizeFor } from './placement.js';
import { makeRoomForForm, reveal } from './reveal.js';
import { RowView } from './row-view.js';
import { RowWindow } from './row-window.js';
import type { Session } from './session.js';

/** The dialog's margins, padding and borders, and a scroll bar. */
const FRAME_WIDTH = 56;
/** With less than this times their least width, the columns are set in smaller type. */
const ROOMY = 1.15;

function isOnScrollBar(scroller: Element, clientX: number): boolean {
  const { box, zoom } = pageOf(scroller);
  const x = (clientX - box.left) / zoom - scroller.clientLeft;
  return x < 0 || x >= scroller.clientWidth;
}

/** A draft as a grid: its cursor, its focus, and the rows that are in view. */
export class RowTable<Name extends TableName> implements GridControl {
  readonly #window = new RowWindow();
  readonly #view: RowView<Name>;
  #columns: readonly Column<RowOf[Name]>[] = [];
  #cursor = { row: 0, column: 0 };
  #shownRow = 0;
  #shownId: string | undefined;
  /** Changes where the cursor's row is to get new elements. */
  #cursorRowKey = 0;
  #isEditing = false;
  #revealed: string | undefined;
  #scrollTopBefore = 0;
  #wantedFocus: 'cell' | 'editor' | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly session: Session<Name>,
    private readonly editor: Editor<RowOf[Name]>,
  ) {
    this.#view = new RowView(host, session);
  }

  get #scroller(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.scroller');
  }

  notesAt(index: number): Note<RowOf[Name]>[] {
    const row = this.session.draft.rows[index];
    return row ? [...this.editor.blockersOf(row), ...this.editor.notesOf(row, index)] : [];
  }

  render(): TemplateResult {
    const { draft, translate } = this.session;
    const { rows, selectedIndex } = draft;
    const columns = (this.#columns = [this.#view.numberColumn(), ...this.editor.columns()]);
    const row = selectedIndex < 0 ? clamp(this.#cursor.row, 0, rows.length - 1) : selectedIndex;
    const column = selectedIndex < 0 ? 0 : Math.min(this.#cursor.column, columns.length - 1);
    this.#cursor = { row, column };
    if (row !== this.#shownRow) this.#window.approach(row);
    this.#shownRow = row;
    // New elements end an edit, and are announced as they get the focus. Otherwise reusing them is far quicker.
    if (rows[row]?.id !== this.#shownId && (this.#wantedFocus || this.#isEditing)) this.#cursorRowKey++;
    this.#shownId = rows[row]?.id;

    const width = columns.reduce((sum, column) => sum + column.width, 0);
    const room = (windowSizeFor(this.host).width - FRAME_WIDTH) / width;
    this.#view.isNarrow = room < 1;
    const indexes = this.#window.indexes(rows.length, row);
    this.#scrollTopBefore = indexes.length < rows.length ? (this.#scroller?.scrollTop ?? 0) : 0;
    const gapBefore = (index: number): unknown => {
      const height = (index - Math.max(-1, ...indexes.filter((other) => other < index)) - 1) * this.#window.rowHeight;
      return height > 0 ? html`<tr aria-hidden="true" .style=${`height:${height}px`}></tr>` : nothing;
    };
    // What any row shows beyond its own values and notes. The cursor's row, with its editors, is always rendered.
    const shared = [columns.length, room < 1, this.session.wording, this.editor.outputVersion?.()].join();
    const renderRow = (index: number): unknown => {
      const notes = this.notesAt(index);
      const cursor = index === row ? { column, isSelected: selectedIndex >= 0, isEditing: this.#isEditing } : undefined;
      const state = [
        shared,
        this.session.conventions,
        rows[index],
        index,
        cursor,
        notes.map(({ text }) => text).join(),
      ];
      return html`${gapBefore(index)}${guard(state, () => this.#view.renderRow(columns, index, notes, cursor))}`;
    };
    // The cursor's row never moves in the DOM, which would cost it the focus. The others hand on their elements by
    // their distance from the ends, which is far quicker than making or moving them.
    const after = indexes.filter((index) => index > row);
    const body = [
      indexes.filter((index) => index < row).map(renderRow),
      rows[row] && keyed(this.#cursorRowKey, renderRow(row)),
      repeat(after, (_, at) => after.length - at, renderRow),
      gapBefore(rows.length),
    ];
    return html`<div class="scroller" tabindex="-1" @scroll=${this.#followScroll} @click=${this.#onClick}>
      <table
        part="table"
        role="grid"
        class=${room < 1 ? 'narrow' : room < ROOMY || columns.length > 16 ? 'dense' : ''}
        aria-labelledby="title"
        aria-describedby="keys"
        aria-rowcount=${rows.length + 1}
        @keydown=${(event: KeyboardEvent) => onGridKey(event, this)}
        @focusin=${this.#onFocusIn}
        @focusout=${this.#onFocusOut}
      >
        <thead>
          ${this.#view.renderHeadings(columns, width)}
        </thead>
        <tbody>
          ${body}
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
    const scroller = this.#scroller;
    // WebKit may lay a long table out while its gaps are being replaced, and cuts the scroll position to what is left.
    if (scroller && this.#scrollTopBefore && scroller.scrollTop < this.#scrollTopBefore)
      scroller.scrollTop = this.#scrollTopBefore;
    makeRoomForForm(root);
    // A note or the guide that takes room from the table must not hide the selected row.
    const place = [draft.selected?.id, draft.selectedIndex, scroller?.clientHeight].join();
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

  /** Takes back the edit in a cell's field. Tells whether the focus was in one. */
  escape(focused: Element): boolean {
    if (!focused.closest('td') || !isField(focused)) return false;
    this.session.draft.abandonStep();
    this.step(0, 0);
    return true;
  }

  #reveal(cell: HTMLElement | null): void {
    const isInForm = cell?.closest('.narrow') && this.#cursor.column && (this.#wantedFocus || this.#isEditing);
    const target = isInForm ? cell : cell?.parentElement;
    // At the opening it stands among its neighbours; later it moves no further than it must.
    if (target) reveal(target, this.#revealed ? 'nearest' : 'center');
  }

  readonly #onClick = ({ target, currentTarget, clientX, ctrlKey, metaKey }: MouseEvent): void => {
    const { draft } = this.session;
    const clicked = target as Element;
    const cell = clicked.closest('td');
    if (cell && !clicked.closest('input, select, button')) {
      const row = Number(cell.parentElement?.getAttribute('aria-rowindex')) - 2;
      this.#cursor = { row, column: cell.cellIndex };
      draft.select((ctrlKey || metaKey) && row === draft.selectedIndex ? undefined : draft.rows[row]?.id);
      this.focus();
    } else if (clicked === currentTarget && !isOnScrollBar(clicked, clientX)) {
      // The blank under the last row.
      draft.select(undefined);
      this.focus();
    }
  };

  readonly #onFocusIn = ({ target }: FocusEvent): void => {
    const cell = (target as Element).closest('td');
    const isEditing = target !== cell;
    if (isEditing || this.#isEditing) this.host.requestUpdate();
    if (cell && isEditing) this.#cursor.column = cell.cellIndex;
    this.#isEditing = isEditing;
    if (!isEditing && cell?.querySelector('[type=text]')) composeIn(cell, (text) => void this.#typeOver(text));
  };

  async #typeOver(text: string): Promise<void> {
    this.#cursorRowKey++;
    this.focus(text ? this.#columns[this.#cursor.column]?.key : undefined);
    await this.host.updateComplete;
    const field = this.host.renderRoot.querySelector<HTMLInputElement>('td.cursor input');
    if (field && text) Object.assign(field, { value: text }).dispatchEvent(new InputEvent('input'));
  }

  readonly #onFocusOut = ({ relatedTarget, currentTarget }: FocusEvent): void => {
    this.session.draft.endStep();
    if (!this.#isEditing || (currentTarget as Element).contains(relatedTarget as Node | null)) return;
    this.#isEditing = false;
    this.host.requestUpdate();
  };

  readonly #followScroll = (): void => {
    const scroller = this.#scroller;
    if (scroller && this.#window.follow(scroller, this.session.draft.rows.length)) this.host.requestUpdate();
  };
}
