import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { patternFrom } from '../../locale/label-patterns.js';
import { isSame, type DateFormatRow } from '../../preferences/rows.js';
import { memoize } from '../../time/memoize.js';
import type { AxisConventions } from '../../timeline/settings.js';
import { Samples } from '../../advice/samples.js';
import type { Column, Note } from '../../dialog/column.js';
import type { Editor } from '../../dialog/editor.js';
import { isTooLong, patternNotes, renderNote } from '../../dialog/notes.js';
import type { Session } from '../../dialog/session.js';
import { send } from '../../ui/events.js';
import { ExampleField } from './example-field.js';
import { insertInto, renderGuide } from './guide.js';

type Row = DateFormatRow;

const MEDIUM = { dateStyle: 'medium' } as const;

/** The table of date formats, with its two helps: the letters, and a pattern from an example. */
export class DateEditor implements Editor<Row> {
  readonly title = 'dateFormatsTitle';
  readonly isModal = true;
  readonly firstEditor = 'description';
  /** The conventions change with the user's settings, even while the dialog is open. */
  readonly #samplesFor = memoize(1, (conventions: AxisConventions) => new Samples(this.session.settings, conventions));
  readonly #example: ExampleField;
  #isGuideOpen = false;

  /** With no `pattern` it only manages the table. */
  constructor(
    private readonly host: LitElement,
    private readonly session: Session<'dateFormats'>,
    private readonly pattern: string | undefined,
  ) {
    this.#example = new ExampleField(
      host,
      session,
      () => this.#samples,
      (found, text) => this.#adopt(found, text),
    );
    if (pattern === undefined) return;
    this.#selectOrAdd(pattern, session.translate('unknown'));
    const { draft } = session;
    const first = draft.selected;
    // A slow storage may yet bring a row with this pattern, which then takes the place of the added one.
    void session.service.store.ready.then(() => {
      const saved = session.savedRows.find((row) => row.pattern === pattern);
      if (!saved || !isSame(draft.selected, first) || session.savedRows.some(({ id }) => id === first?.id)) return;
      draft.delete();
      draft.select(saved.id);
      host.requestUpdate();
    });
  }

  columns(): Column<Row>[] {
    const { translate } = this.session;
    return [
      {
        key: 'description',
        name: translate('description'),
        width: 150,
        isSummary: true,
        cell: (row) => ({ kind: 'text', value: row.description, set: (description) => ({ ...row, description }) }),
      },
      {
        key: 'pattern',
        name: translate('formatString'),
        width: 180,
        opensGroup: true,
        cell: (row) => ({ kind: 'pattern', value: row.pattern, set: (pattern) => ({ ...row, pattern }) }),
      },
      {
        key: 'result',
        name: translate('result'),
        width: 190,
        isSummary: true,
        opensGroup: true,
        cell: (row) => ({ kind: 'output', value: this.#resultOf(row) }),
      },
    ];
  }

  outputVersion(): number {
    return Date.now();
  }

  newRow(): Omit<Row, 'id'> {
    return {
      description: this.session.translate('newFormat'),
      pattern: patternFrom(MEDIUM, this.session.conventions.tag),
    };
  }

  blockersOf(row: Row): Note<Row>[] {
    const column = isTooLong(row.description) ? 'description' : isTooLong(row.pattern) ? 'pattern' : undefined;
    return column ? [{ level: 'blocker', column, text: this.session.translate('patternTooLong') }] : [];
  }

  notesOf(row: Row): Note<Row>[] {
    const set = (pattern: string): Row => ({ ...row, pattern });
    return patternNotes(row.pattern, 'pattern', set, this.session.translate, this.#samples.audience);
  }

  escape(focused: Element): boolean {
    return this.#example.escape(focused);
  }

  prepareApply(): boolean {
    return this.#example.settle();
  }

  apply(): void {
    const pattern = this.session.draft.selected?.pattern;
    if (this.pattern === undefined || pattern === undefined || this.#samples.print(pattern) === undefined) return;
    send(this.session.opener, 'date-format-apply', { pattern });
  }

  renderHelp(): TemplateResult {
    const { translate, draft } = this.session;
    const isInvalid = draft.selected && this.notesOf(draft.selected)[0]?.level === 'error';
    // No <details>: from an open one in a modal dialog, WebKit's Tab key goes nowhere.
    const onToggle = (): void => {
      this.#isGuideOpen = !this.#isGuideOpen;
      this.host.requestUpdate();
    };
    return html`<div class="help">
      ${this.#example.render()}
      <button aria-expanded=${this.#isGuideOpen} @click=${onToggle}>
        ${translate('guide')} <span class="muted">${translate('guideHint')}</span>
      </button>
      ${this.#isGuideOpen ? renderGuide(this.#samples, translate, (piece) => void this.#insert(piece)) : nothing}
      <div role="status">${isInvalid ? renderNote('info', translate('invalidNotApplied')) : nothing}</div>
    </div>`;
  }

  get #samples(): Samples {
    return this.#samplesFor(this.session.conventions);
  }

  #resultOf(row: Row): TemplateResult {
    const { translate } = this.session;
    const result = this.#samples.print(row.pattern);
    if (result !== undefined) return html`<bdi>${result}</bdi>`;
    const reason = [...this.notesOf(row), ...this.blockersOf(row)][0]?.text;
    return html`<span title=${reason ?? nothing}
      ><strong>${translate('dateParseError')}</strong> <span class="muted">${reason}</span></span
    >`;
  }

  #selectOrAdd(pattern: string, description: string): void {
    const { draft } = this.session;
    const known = draft.rows.find((row) => row.pattern === pattern);
    draft.select(known?.id);
    if (!known && !draft.isFull) draft.insert({ description, pattern });
  }

  /** Fills a row that New has just made; otherwise leaves the selected row as it is, and finds or adds another. */
  #adopt(pattern: string, example: string): void {
    const { draft, savedRows } = this.session;
    const { selected } = draft;
    const isFresh = selected?.pattern === this.newRow().pattern && !savedRows.some(({ id }) => id === selected.id);
    if (isFresh) draft.edit({ ...selected, pattern });
    else this.#selectOrAdd(pattern, example.trim());
    this.host.requestUpdate();
  }

  async #insert(piece: string): Promise<void> {
    const { draft, translate } = this.session;
    const input = (): HTMLInputElement | null => this.host.renderRoot.querySelector('td.pattern input');
    const row = draft.selected;
    const end = row?.pattern.length ?? 0;
    const { pattern, caret } = insertInto(
      row?.pattern ?? '',
      input()?.selectionStart ?? end,
      input()?.selectionEnd ?? end,
      piece,
    );
    if (row) draft.edit({ ...row, pattern });
    else if (!draft.isFull) draft.insert({ description: translate('newFormat'), pattern });
    this.host.requestUpdate();
    await this.host.updateComplete;
    input()?.focus();
    input()?.setSelectionRange(caret, caret);
  }
}
