import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { MAX_ROWS, type RowOf, type TableName } from '../../preferences/rows.js';
import type { PreferencesService } from '../../preferences/service.js';
import { consume, create, focusedElement, Subscriptions } from '../dom.js';
import { send, type OpenerSettings } from '../events.js';
import { LanguageController } from '../language-controller.js';
import { PreferencesController } from '../preferences-controller.js';
import { removeOwnDialogs } from '../requests.js';
import { renderButtons, type Action } from './buttons.js';
import type { Editor } from './editor.js';
import { Frame } from './frame.js';
import { renderNote, renderRowNote } from './notes.js';
import { RowTable } from './row-table.js';
import { Session } from './session.js';

/** All that lasts from one opening to its closing. */
interface Opening<Name extends TableName> {
  readonly session: Session<Name>;
  readonly editor: Editor<RowOf[Name]>;
  readonly table: RowTable<Name>;
  readonly focusedBefore: HTMLElement | undefined;
  readonly subscriptions: Subscriptions;
  frame?: Frame;
}

/** What both dialogs are: a draft of one table, nine buttons, and an `Editor` that supplies the columns. */
export abstract class TableDialog<Name extends TableName> extends LitElement {
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, noAccessor: true },
    preferences: { attribute: false, noAccessor: true },
  };

  readonly #name: Name;
  readonly #preferences = new PreferencesController(this, () => this.requestUpdate());
  readonly #language = new LanguageController(this, () => this.requestUpdate());
  #opening: Opening<Name> | undefined;
  /** An opening that was asked for before the element was in a page. */
  #deferred: (() => void) | undefined;

  /** @internal */
  constructor(name: Name) {
    super();
    this.#name = name;
  }

  /** Whether it is showing. Setting it is `show()` or `close()`. */
  get open(): boolean {
    return !!(this.#opening ?? this.#deferred);
  }
  set open(open: boolean) {
    if (!open) this.close();
    else if (!this.open) this.show();
  }

  /** The service in use: the opener's while it is open, else the one set here, else the context's, else the page's. */
  get preferences(): PreferencesService {
    return this.#opening?.session.service ?? this.#preferences.service;
  }
  set preferences(service: PreferencesService | undefined) {
    this.#preferences.service = service;
  }

  abstract show(): void;

  /** Closes it and drops what was not applied, as Cancel does. */
  close(): void {
    const opening = this.#opening;
    this.#deferred = undefined;
    if (!opening) return;
    this.#end();
    this.removeAttribute('open');
    opening.frame?.returnFocus();
    this.dispatchEvent(new Event('close'));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#deferred?.();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.close();
  }

  /** @internal */
  protected begin(
    opener: Element,
    settings: OpenerSettings,
    makeEditor: (session: Session<Name>, subscriptions: Subscriptions) => Editor<RowOf[Name]>,
  ): void {
    this.#deferred = this.isConnected ? undefined : () => this.begin(opener, settings, makeEditor);
    if (this.#deferred) return;
    const service = settings.preferences ?? this.#preferences.service;
    const session = new Session(this.#name, opener, service, settings, this.#opening?.session);
    const focusedBefore = focusedElement();
    this.#end();
    session.refresh(this.#language.tag);
    const subscriptions = new Subscriptions();
    subscriptions.add(service.store.subscribe(() => this.requestUpdate()));
    subscriptions.listen(window, 'resize', () => this.requestUpdate());
    const editor = makeEditor(session, subscriptions);
    const table = new RowTable(this, session, (row, index) => [
      ...editor.blockersOf(row),
      ...editor.notesOf(row, index),
    ]);
    this.#opening = { session, editor, table, focusedBefore, subscriptions };
    this.toggleAttribute('open', true);
    table.focus();
  }

  /** @internal */
  protected override update(changes: Map<PropertyKey, unknown>): void {
    const opening = this.#opening;
    const focused = this.shadowRoot?.activeElement;
    opening?.session.refresh(this.#language.tag);
    super.update(changes);
    const dialog = this.renderRoot.querySelector('dialog');
    if (!opening || !dialog) return;
    if (!opening.frame) {
      opening.frame = new Frame(dialog, opening.session.opener, opening.focusedBefore);
      if (opening.editor.isModal) opening.frame.showModal();
      else opening.frame.showBeside(() => this.close());
    }
    // A control that has gone, or can no longer act, must not take the focus with it.
    if (focused && (!focused.isConnected || focused.matches(':disabled'))) opening.table.focus();
    opening.table.rendered();
    opening.editor.rendered?.();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const onCancel = (event: Event): void => {
      if (event.target === event.currentTarget) this.close();
    };
    return html`<dialog part="dialog" tabindex="-1" aria-labelledby="title" @keydown=${this.#onKey} @cancel=${onCancel}>
      ${this.#opening ? this.#renderContent(this.#opening) : nothing}
    </dialog>`;
  }

  #renderContent(opening: Opening<Name>): TemplateResult {
    const { session, editor, table } = opening;
    const { draft, translate } = session;
    const { selected, selectedIndex, rows } = draft;
    const blocked = rows.findIndex((row) => editor.blockersOf(row).length);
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

    return html`<div
        class="bar"
        part="title"
        @pointerdown=${(event: PointerEvent) => editor.isModal || opening.frame?.drag(event)}
      >
        ${editor.isModal ? nothing : html`<button class="grip" aria-label=${translate('moveDialog')} @keydown=${(event: KeyboardEvent) => opening.frame?.nudge(event)}></button>`}
        <h2 id="title">${translate(editor.title)}</h2>
        <div class="tools">
          ${buttons(
            ['undo', () => draft.undo(), draft.canUndo],
            ['redo', () => draft.redo(), draft.canRedo],
            ['import', () => this.#pickFile(session)],
            ['export', () => session.export(), canSave],
          )}
        </div>
      </div>
      ${table.render(editor.columns())}
      <div id="notes" role="status">${this.#renderNotes(opening, blocked)}</div>
      ${editor.renderHelp()}
      <div class="buttons">
        <div>
          ${buttons(
            ['up', () => draft.move(-1), selectedIndex > 0],
            ['down', () => draft.move(1), !!selected && selectedIndex < rows.length - 1],
            ['copy', () => selected && draft.insert(selected), !!selected && !draft.isFull],
            ['new', add, !draft.isFull],
            ['restore', () => draft.restore(), draft.canRestore],
            ['delete', () => draft.delete(), !!selected],
          )}
        </div>
        <div>
          ${buttons(
            ['ok', async () => (await this.#apply(opening)) && opening === this.#opening && this.close(), canSave],
            ['apply', () => this.#apply(opening), canSave],
            ['cancel', () => this.close()],
          )}
        </div>
      </div>`;
  }

  #renderNotes({ session, editor }: Opening<Name>, blocked: number): unknown[] {
    const { draft, translate, notice } = session;
    const { selected, selectedIndex, rows } = draft;
    const row = blocked === selectedIndex ? undefined : rows[blocked];
    const blocker = row && editor.blockersOf(row)[0];
    const column = blocker && editor.columns().find(({ key }) => key === blocker.column);
    const notes = selected ? [...editor.blockersOf(selected), ...editor.notesOf(selected, selectedIndex)] : [];
    return [
      notice &&
        renderNote(
          notice.isError ? 'error' : 'info',
          notice.text,
          notice.offersExport ? { label: translate('export'), run: () => session.export() } : undefined,
        ),
      rows.length >= MAX_ROWS ? renderNote(rows.length > MAX_ROWS ? 'error' : 'info', translate('tableFull')) : nothing,
      column &&
        renderNote('error', translate('rowProblem', { row: blocked + 1, column: column.name, cause: blocker.text }), {
          label: translate('showRow'),
          run: () => this.#act(() => draft.select(row.id)),
        }),
      notes.map((note) => renderRowNote(note, translate, (fixed) => this.#act(() => draft.edit(fixed)))),
    ];
  }

  /** Runs what a control does, and shows the outcome both at once and when it has ended. */
  async #act(run: () => unknown): Promise<void> {
    this.requestUpdate();
    const outcome = run();
    if (!(outcome instanceof Promise)) return;
    await outcome;
    this.requestUpdate();
  }

  async #apply({ session, editor }: Opening<Name>): Promise<boolean> {
    const saving = session.save();
    editor.apply();
    const error = await saving;
    if (error) send(this, 'preferences-error', { error });
    return !error;
  }

  #pickFile(session: Session<Name>): void {
    const input =
      this.renderRoot.querySelector<HTMLInputElement>('[type=file]') ??
      create('input', { type: 'file', accept: '.json,application/json', hidden: '' });
    input.onchange = () => this.#act(() => input.files?.[0] && session.import(input.files[0]));
    input.value = '';
    this.renderRoot.appendChild(input).click();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const draft = this.#opening?.session.draft;
    const key = event.key.toLowerCase();
    const isShortcut =
      (event.ctrlKey || event.metaKey) && !event.altKey && !(event.target as Element).matches('.help input');
    if (key === 'escape' && !event.isComposing) this.close();
    else if (isShortcut && key === 'z' && !event.shiftKey) draft?.undo();
    else if (isShortcut && (key === 'y' || key === 'z')) draft?.redo();
    else return;
    consume(event);
    this.requestUpdate();
  };

  #end(): void {
    this.#opening?.subscriptions.end();
    removeOwnDialogs(this);
    this.#opening?.frame?.hide();
    this.#opening = undefined;
    this.requestUpdate();
  }
}
