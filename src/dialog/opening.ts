import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { MAX_ROWS, type RowOf, type TableName } from '../preferences/rows.js';
import { memoize } from '../time/memoize.js';
import { consume } from '../ui/dom.js';
import { send } from '../ui/events.js';
import { focusBeside } from '../ui/keys.js';
import { renderButtons, type Action } from './buttons.js';
import type { Note } from './column.js';
import type { Editor } from './editor.js';
import type { Frame } from './frame.js';
import { renderNote, renderRowNote } from './notes.js';
import { RowTable } from './row-table.js';
import type { Session } from './session.js';
import { shortcutLetterOf } from './typing.js';

/** What an open dialog holds, from its title bar to its nine buttons, and what those do. */
export class Opening<Name extends TableName> {
  readonly table: RowTable<Name>;
  /** What takes a pass over all rows, which a change of selection need not repeat. */
  readonly #surveyOf = memoize(1, (rows: readonly RowOf[Name][]) => ({
    blocked: rows.findIndex((row) => this.editor.blockersOf(row).length),
    canRestore: this.session.draft.canRestore,
  }));

  constructor(
    private readonly host: LitElement & { close(): void },
    readonly session: Session<Name>,
    readonly editor: Editor<RowOf[Name]>,
    readonly frame: Frame,
  ) {
    this.table = new RowTable(host, session, editor);
  }

  render(): TemplateResult {
    const { session, editor, table, frame } = this;
    const { draft, translate } = session;
    const { selected, selectedIndex, rows } = draft;
    editor.willRender?.();
    const { blocked, canRestore } = this.#surveyOf(rows);
    const canSave = blocked < 0 && rows.length <= MAX_ROWS;
    const add = (): void => {
      draft.insert(editor.newRow());
      table.focus(editor.firstEditor);
    };
    const buttons = (...actions: Action[]): TemplateResult[] =>
      renderButtons(
        actions.map(([key, run, canAct]) => [key, () => this.#act(run), canAct]),
        translate,
      );
    const grip = html`<button class="grip" aria-label=${translate('moveDialog')} @keydown=${frame.nudge}></button>`;

    return html`<div class="bar" part="title" @pointerdown=${editor.isModal ? nothing : frame.drag}>
        ${editor.isModal ? nothing : grip}
        <h2 id="title">${translate(editor.title)}</h2>
        <span id="keys" class="muted">${translate('gridKeyHint')}</span>
        <div class="tools">
          ${buttons(
            ['undo', () => draft.undo(), draft.canUndo],
            ['redo', () => draft.redo(), draft.canRedo],
            ['import', () => this.host.renderRoot.querySelector<HTMLElement>('[type=file]')?.click()],
            ['export', () => session.export(), canSave],
            ['resetAll', () => session.resetAll(), draft.canResetAll],
          )}
        </div>
      </div>
      ${table.render()}
      <div id="notes" role="status">${this.#renderNotes(blocked)}</div>
      ${editor.renderHelp()}
      <div class="buttons">
        <div>
          ${buttons(
            ['up', () => draft.move(-1), selectedIndex > 0],
            ['down', () => draft.move(1), !!selected && selectedIndex < rows.length - 1],
            ['copy', () => selected && draft.insert(selected), !!selected && !draft.isFull],
            ['new', add, !draft.isFull],
            ['restore', () => draft.restore(), canRestore],
            ['delete', () => draft.delete(), !!selected],
          )}
        </div>
        <div>
          ${buttons(
            ['ok', async () => (await this.#apply()) && frame.isShowing && this.host.close(), canSave],
            ['apply', () => this.#apply(), canSave],
            ['cancel', () => this.host.close()],
          )}
        </div>
      </div>
      <input type="file" accept=".json,application/json" hidden @change=${this.#onFile} />`;
  }

  onKey(event: KeyboardEvent): void {
    const { draft } = this.session;
    const { ctrlKey, metaKey, altKey, shiftKey, target } = event;
    // The example's field is no part of the draft, and has the browser's own undo.
    if (!(ctrlKey || metaKey) || altKey || (target as Element).matches('.help input')) return;
    const letter = shortcutLetterOf(event);
    if (letter !== 'z' && letter !== 'y') return;
    consume(event);
    void this.#act(() => (letter === 'z' && !shiftKey ? draft.undo() : draft.redo()));
  }

  /** Ends the innermost thing: an edit, or else the dialog. */
  escape(): void {
    const focused = focusBeside(this.host.renderRoot);
    if (focused && (this.table.escape(focused) || this.editor.escape?.(focused))) return;
    this.host.close();
  }

  /** `blocked` is the index of the first row that cannot be saved. */
  #renderNotes(blocked: number): unknown[] {
    const { session, editor, table } = this;
    const { draft, translate, notice } = session;
    const { selectedIndex, rows } = draft;
    const row = blocked === selectedIndex ? undefined : rows[blocked];
    const blocker = row && editor.blockersOf(row)[0];
    const key = blocker?.column ?? '';
    const column = editor.columns().find((each) => each.key === key)?.name ?? editor.nameOfField?.(key);
    return [
      notice &&
        renderNote(
          notice.isError ? 'error' : 'info',
          notice.text,
          notice.offersExport ? { label: translate('export'), run: () => session.export() } : undefined,
        ),
      draft.isFull ? renderNote(rows.length > MAX_ROWS ? 'error' : 'info', translate('tableFull')) : nothing,
      blocker &&
        column &&
        renderNote('error', translate('rowProblem', { row: blocked + 1, column, cause: blocker.text }), {
          label: translate('showRow'),
          run: () => this.#showField(row.id, key),
        }),
      table
        .notesAt(selectedIndex)
        .map((note) => renderRowNote(note, translate, (fixed) => this.#act(() => this.#fix(fixed, note)))),
    ];
  }

  async #showField(id: string, key: string): Promise<void> {
    const isInTable = !this.editor.nameOfField?.(key);
    this.session.draft.select(id);
    this.table.focus(isInTable ? key : undefined);
    await this.host.updateComplete;
    if (!isInTable) this.host.renderRoot.querySelector<HTMLInputElement>(`[name="${key}"]`)?.focus();
  }

  #fix(row: RowOf[Name], { fix }: Note<RowOf[Name]>): void {
    const { draft } = this.session;
    draft.edit(row);
    if (fix?.settings) draft.setSettings(fix.settings);
  }

  /** Runs what a control does, and shows the outcome both at once and when it has ended. */
  async #act(run: () => unknown): Promise<void> {
    // An import's outcome is old news by now. A failed save stays true until the next one.
    if (!this.session.status?.offersExport) this.session.status = undefined;
    this.host.requestUpdate();
    const outcome = run();
    if (!(outcome instanceof Promise)) return;
    await outcome;
    this.host.requestUpdate();
  }

  async #apply(): Promise<boolean> {
    if (this.editor.prepareApply?.() === false) return false;
    const saving = this.session.save();
    this.editor.apply();
    const error = await saving;
    if (error) send(this.host, 'preferences-error', { error });
    return !error;
  }

  readonly #onFile = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    // Else the same file, once corrected, could not be chosen again.
    input.value = '';
    if (file) void this.#act(() => this.session.import(file));
  };
}
