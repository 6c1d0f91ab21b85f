import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { printDecimal } from '../locale/numbers.js';
import type { RowOf, StoredRow, TableName } from '../preferences/rows.js';
import { memoize } from '../time/memoize.js';
import { renderEditor, renderValue } from './cells.js';
import type { Cell, Column, Note } from './column.js';
import type { Session } from './session.js';

/** The grid's cursor, for the row that holds it. */
export interface RowCursor {
  readonly column: number;
  readonly isSelected: boolean;
  readonly isEditing: boolean;
}

/** That of the headings of a dense table, for which the columns' widths are given. */
const LEAST_FONT_SIZE = 11;

// Without separators: one more digit typed after `4,000` would make it 4.
const ungrouped = memoize(
  8,
  (tag: string) => new Intl.NumberFormat(tag, { useGrouping: false, maximumSignificantDigits: 15 }),
);

const renderSample = (label: string): TemplateResult => html`<bdi class="sample">${label}</bdi>`;

/** Renders the headings and single rows: the selected one with its editors. */
export class RowView<Name extends TableName> {
  /** Numbers as they were typed, which belong to one state of a row so that undo brings them back. */
  readonly #typedTexts = new WeakMap<StoredRow, Record<string, string>>();

  isNarrow = false;

  constructor(
    private readonly host: LitElement,
    private readonly session: Session<Name>,
  ) {}

  numberColumn(): Column<RowOf[Name]> {
    const { draft, translate, language } = this.session;
    const mark = html` <abbr title=${translate('changedRow')}>*</abbr>`;
    const cell: Column<RowOf[Name]>['cell'] = (_row, index) => ({
      kind: 'output',
      value: html`${ungrouped(language).format(index + 1)}${draft.isChanged(index) ? mark : nothing}`,
    });
    return { key: 'row', name: translate('row'), width: 46, isSummary: true, cell };
  }

  renderHeadings(columns: readonly Column<RowOf[Name]>[], tableWidth: number): TemplateResult {
    return html`<tr aria-rowindex="1">
      ${columns.map((column) => {
        const { name, heading, width, isFirm } = column;
        const style = `width:${(100 * width) / tableWidth}%;min-width:${isFirm ? width / LEAST_FONT_SIZE : 0}em`;
        const grouped = heading ? html`<small>${heading[0]}</small> ${heading[1]}` : name;
        const title = this.isNarrow && column.samples ? heading?.[0] : grouped;
        return html`<th scope="col" class=${classOf(column)} .style=${style}>${title}</th>`;
      })}
    </tr>`;
  }

  renderRow(
    columns: readonly Column<RowOf[Name]>[],
    index: number,
    notes: readonly Note<RowOf[Name]>[],
    cursor?: RowCursor,
  ): TemplateResult {
    const { draft, translate } = this.session;
    const row = draft.rows[index] as RowOf[Name];
    const isSelected = !!cursor?.isSelected;
    const renderCell = (column: Column<RowOf[Name]>, at: number): TemplateResult => {
      const cell = column.cell(row, index);
      const note = notes.find((candidate) => candidate.column === column.key && candidate.level !== 'info');
      const isCursor = at === cursor?.column;
      const text = this.#textOf(cell, column.key, index, cursor);
      const samples = this.isNarrow && !isSelected ? column.samples?.(row) : undefined;
      const content =
        isSelected && cell.kind !== 'output'
          ? renderEditor(cell, {
              name: column.name,
              text,
              language: this.session.language,
              isInvalid: !!note && note.level !== 'warning',
              // Each click on a checkbox is a step to undo; the keystrokes in a cell are one together.
              edit: (edited, typed) => this.#edit(edited, cell.kind === 'flag' ? undefined : column.key, typed),
            })
          : (samples?.map(renderSample) ?? renderValue(cell, text, translate));
      return html`<td
        class="${classOf(column)} ${cell.kind} ${note?.level ?? ''} ${isCursor ? 'cursor' : ''} ${column.isOff?.(row) ? 'off' : ''}"
        data-name=${isSelected ? (!column.opensGroup && column.heading?.[1]) || column.name : nothing}
        data-sample=${(isSelected && column.sample?.(row)) || nothing}
        title=${note?.text ?? (cell.kind === 'pattern' || cell.kind === 'text' ? text : nothing)}
        tabindex=${isCursor && !cursor.isEditing ? 0 : -1}
      >
        ${content}
      </td>`;
    };
    const isOff = 'enabled' in row && !row.enabled;
    return html`<tr aria-rowindex=${index + 2} aria-selected=${isSelected} class=${isOff ? 'off' : ''}>
      ${columns.map(renderCell)}
    </tr>`;
  }

  /** A number stays as it was typed while its row is being edited, or if it cannot be read. */
  #textOf({ value }: Cell<RowOf[Name]>, key: string, index: number, cursor?: RowCursor): string {
    if (typeof value !== 'number') return typeof value === 'string' ? value : '';
    const { draft, language } = this.session;
    const typed = this.#typedTexts.get(draft.storedRows[index] as StoredRow)?.[key];
    if (Number.isNaN(value)) return typed ?? '';
    if (!cursor?.isSelected) return printDecimal(value, language);
    return (cursor.isEditing && typed) || ungrouped(language).format(value);
  }

  #edit(row: RowOf[Name], key: string | undefined, typed?: string): void {
    const { draft } = this.session;
    const stored = (): StoredRow => draft.storedRows[draft.selectedIndex] as StoredRow;
    const texts = { ...this.#typedTexts.get(stored()) };
    if (key && typed !== undefined) texts[key] = typed;
    draft.edit(row, key);
    this.#typedTexts.set(stored(), texts);
    this.host.requestUpdate();
  }
}

function classOf({ key, opensGroup, isSummary }: Pick<Column<unknown>, 'key' | 'opensGroup' | 'isSummary'>): string {
  return `${key === 'row' ? 'row' : ''} ${opensGroup ? 'opens-group' : ''} ${isSummary ? 'summary' : ''}`;
}
