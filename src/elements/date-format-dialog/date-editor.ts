import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { patternFrom } from '../../preferences/predefined-dates.js';
import type { DateFormatRow } from '../../preferences/rows.js';
import { DAY, HOUR } from '../../time/instant.js';
import { patternsByExample, sampleTime } from '../../timeline/by-example.js';
import type { Column, Note } from '../../ui/dialog/column.js';
import type { Editor } from '../../ui/dialog/editor.js';
import { isTooLong, patternNotes } from '../../ui/dialog/notes.js';
import type { Session } from '../../ui/dialog/session.js';
import { send } from '../../ui/events.js';
import { insertInto, renderGuide } from './guide.js';
import { Samples } from './samples.js';

type Row = DateFormatRow;

const MEDIUM = { dateStyle: 'medium' } as const;
const FULL_SAMPLE = { dateStyle: 'full', timeStyle: 'medium' } as const;
// Suggestions all print the sample alike. On 4 January at 09:45, with its single digits, they differ.
const CONTRAST = 4 * DAY - 6 * HOUR;

/** The table of date formats, with its two helps: the letters, and a pattern from an example. */
export class DateEditor implements Editor<Row> {
  readonly title = 'dateFormatsTitle';
  readonly isModal = true;
  readonly firstEditor = 'description';
  readonly #samples: Samples;
  #example = '';
  #suggestions: readonly string[] = [];
  #isGuideOpen = false;

  /** With no `pattern` it only manages the table. */
  constructor(
    private readonly host: LitElement,
    private readonly session: Session<'dateFormats'>,
    private readonly pattern: string | undefined,
  ) {
    this.#samples = new Samples(session.settings, session.conventions);
    if (pattern !== undefined) this.#selectOrAdd(pattern, session.translate('unknown'));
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
    const { translate } = this.session;
    const notes = patternNotes(row.pattern, 'pattern', (pattern) => ({ ...row, pattern }), translate);
    return notes[0]?.level === 'error'
      ? [...notes, { level: 'info', column: 'pattern', text: translate('invalidNotApplied') }]
      : notes;
  }

  apply(): void {
    const pattern = this.session.draft.selected?.pattern;
    if (this.pattern === undefined || pattern === undefined || this.#samples.print(pattern) === undefined) return;
    send(this.session.opener, 'date-format-apply', { pattern });
  }

  renderHelp(): TemplateResult {
    const { translate, conventions } = this.session;
    const print = (pattern: string): string | undefined => this.#samples.print(pattern, sampleTime(conventions));
    const sample = `${print(patternFrom(FULL_SAMPLE, conventions.tag))} (${translate('guideWeek')} ${print('w')})`;
    const onToggle = ({ target }: Event): void => {
      this.#isGuideOpen = (target as HTMLDetailsElement).open;
      this.host.requestUpdate();
    };
    return html`<div class="help">
      <label>
        <span>${translate('byExample')} <bdi class="muted">${sample}</bdi></span>
        <input
          type="text"
          autocomplete="off"
          spellcheck="false"
          maxlength="1000"
          @input=${this.#onExample}
          @keydown=${this.#onExampleKey}
        />
      </label>
      <div class="suggestions" role="status">
        ${this.#suggestions.map(
          (pattern) =>
            html`<button part="button" @click=${() => this.#adopt(pattern)}>
              <code dir="ltr">${pattern}</code>
              <bdi>${this.#samples.print(pattern, sampleTime(conventions) + CONTRAST)}</bdi>
            </button>`,
        )}
        ${this.#example.trim() && !this.#suggestions.length ? html`<span class="muted">${translate('noMatch')}</span>` : nothing}
      </div>
      <details @toggle=${onToggle}>
        <summary>${translate('guide')} <span class="muted">${translate('guideHint')}</span></summary>
        ${this.#isGuideOpen ? renderGuide(this.#samples, translate, (piece) => void this.#insert(piece)) : nothing}
      </details>
    </div>`;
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

  readonly #onExample = ({ target }: Event): void => {
    const { conventions } = this.session;
    const tokens = this.#samples.tokens.map((name) => ({
      name,
      text: this.#samples.print(`'{${name}}'`, sampleTime(conventions)) ?? '',
    }));
    this.#example = (target as HTMLInputElement).value;
    this.#suggestions = patternsByExample(this.#example, conventions, tokens);
    this.host.requestUpdate();
  };

  readonly #onExampleKey = ({ key, isComposing }: KeyboardEvent): void => {
    const [best] = this.#suggestions;
    if (key === 'Enter' && !isComposing && best) this.#adopt(best);
  };

  /** Fills a row that New has just made; otherwise leaves the selected row as it is, and finds or adds another. */
  #adopt(pattern: string): void {
    const { draft } = this.session;
    const { selected, selectedIndex } = draft;
    const isFresh = selected && draft.isChanged(selectedIndex) && selected.pattern === this.newRow().pattern;
    if (isFresh) draft.edit({ ...selected, pattern });
    else this.#selectOrAdd(pattern, this.#example.trim());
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
