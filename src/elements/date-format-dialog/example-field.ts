import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { patternFrom } from '../../locale/label-patterns.js';
import { DAY, HOUR } from '../../time/instant.js';
import { memoize } from '../../time/memoize.js';
import { patternsByExample, type ExampleAnswer } from '../../advice/by-example.js';
import type { Samples } from '../../advice/samples.js';
import { renderNote } from '../../dialog/notes.js';
import type { Session } from '../../dialog/session.js';
import { isImeKey } from '../../ui/keys.js';

const FULL = { dateStyle: 'full', timeStyle: 'medium' } as const;
const BRIEF = { dateStyle: 'medium', timeStyle: 'short' } as const;
// Suggestions all print the example alike. On 4 January at 09:45, with its single digits, they differ.
const CONTRAST = 4 * DAY - 6 * HOUR;

/** Format by example: the user types a date, and chooses among the patterns that print it so. */
export class ExampleField {
  #text = '';
  /** The selected pattern when the user last typed. Once another is chosen, the example has had its say. */
  #typedOver: { pattern: string | undefined } | undefined;
  #wasRefused = false;
  readonly #answerFor = memoize(1, (samples: Samples) =>
    memoize(1, (text: string) => patternsByExample(text, samples)),
  );

  constructor(
    private readonly host: LitElement,
    private readonly session: Session<'dateFormats'>,
    private readonly samples: () => Samples,
    private readonly adopt: (pattern: string, example: string) => void,
  ) {}

  render(): TemplateResult {
    const { translate } = this.session;
    const samples = this.samples();
    const print = (pattern: string): string => samples.printDate(pattern, samples.time);
    const week = translate('sampleWeek', { week: print('w'), year: print('Y') });
    return html`<label>
        <span
          >${translate('byExample')}
          <span class="muted"
            ><bdi>${print(patternFrom(FULL, samples.conventions.tag))}</bdi> <span>(${week})</span></span
          ></span
        >
        <input
          type="text"
          dir="auto"
          autocomplete="off"
          spellcheck="false"
          maxlength="1000"
          placeholder=${translate('exampleHint')}
          aria-describedby="suggestions"
          aria-invalid=${this.#isBlocking}
          .value=${live(this.#text)}
          @input=${({ target }: Event) => this.#setText((target as HTMLInputElement).value)}
          @keydown=${this.#onKey}
        />
      </label>
      <div id="suggestions" role="status">${this.#renderSuggestions()}${this.#renderRemarks()}</div>`;
  }

  /** Takes the best suggestion, unless the user has chosen since typing. False if there is none to take. */
  settle(): boolean {
    if (!this.#isPending) return true;
    const [best] = this.#answer.patterns;
    if (best !== undefined) this.#take(best);
    // A full table has no room for the suggestion, and says so itself.
    if (best !== undefined && this.session.draft.selected?.pattern === best) return true;
    this.#wasRefused = true;
    this.#input?.focus();
    this.host.requestUpdate();
    return false;
  }

  /** Empties the field, if it has the focus and some text. */
  escape(focused: Element): boolean {
    if (focused !== this.#input || !this.#text) return false;
    this.#setText('');
    return true;
  }

  get #input(): HTMLInputElement | null {
    return this.host.renderRoot.querySelector('.help input');
  }

  get #answer(): ExampleAnswer {
    return this.#answerFor(this.samples())(this.#text);
  }

  get #isPending(): boolean {
    return !!this.#text.trim() && !!this.#typedOver && this.#typedOver.pattern === this.session.draft.selected?.pattern;
  }

  get #isBlocking(): boolean {
    return this.#wasRefused && this.#isPending;
  }

  #renderSuggestions(): TemplateResult | typeof nothing {
    const { translate, draft } = this.session;
    const samples = this.samples();
    const { patterns } = this.#answer;
    if (!patterns.length) return nothing;
    const time = samples.time + CONTRAST;
    const date = samples.printDate(patternFrom(BRIEF, samples.conventions.tag), time);
    const chosen = this.#isPending ? patterns[0] : draft.selected?.pattern;
    return html`<div class="suggestions">
      <span class="muted">${translate('onOtherDay', { date })}</span>
      ${patterns.map(
        (pattern) =>
          html`<button part="button" aria-current=${pattern === chosen} @click=${() => this.#take(pattern)}>
            <code dir="ltr">${pattern}</code> <bdi>${samples.print(pattern, time)}</bdi>
          </button>`,
      )}
    </div>`;
  }

  #renderRemarks(): TemplateResult[] {
    const { translate } = this.session;
    const { patterns, remarks } = this.#answer;
    const texts = remarks.map(({ message, values }) => translate(message, values));
    if (this.#isBlocking) return [renderNote('error', [...texts, translate('exampleNotApplied')].join(' '))];
    // Half-typed text is no date either, which is no cause for alarm.
    if (!patterns.length) return texts.map((text) => html`<div class="suggestions muted">${text}</div>`);
    return texts.map((text) => renderNote('warning', text));
  }

  #setText(text: string): void {
    this.#text = text;
    this.#typedOver = { pattern: this.session.draft.selected?.pattern };
    this.#wasRefused = false;
    this.host.requestUpdate();
  }

  #take(pattern: string): void {
    this.#typedOver = undefined;
    this.adopt(pattern, this.#text);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || isImeKey(event)) return;
    const [best] = this.#answer.patterns;
    if (best !== undefined) this.#take(best);
  };
}
