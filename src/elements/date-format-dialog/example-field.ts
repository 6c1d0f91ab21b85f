import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { patternFrom } from '../../locale/label-patterns.js';
import { DAY, HOUR } from '../../time/instant.js';
import { patternsByExample, sampleTime } from '../../advice/by-example.js';
import type { Session } from '../../dialog/session.js';
import { consume } from '../../ui/dom.js';
import type { Samples } from './samples.js';

const FULL = { dateStyle: 'full', timeStyle: 'medium' } as const;
const BRIEF = { dateStyle: 'medium', timeStyle: 'short' } as const;
// Suggestions all print the sample alike. On 4 January at 09:45, with its single digits, they differ.
const CONTRAST = 4 * DAY - 6 * HOUR;

/** A week belongs with the week's year. Where the sample is in week 1 of the next year, users type the other one. */
function withWeekYear(pattern: string): string {
  const letters = pattern.replace(/'.*?'/g, '');
  if (!letters.includes('w') || /[MLd]/.test(letters)) return pattern;
  return pattern.replace(/'.*?'|y+/g, (run) => (run[0] === 'y' ? run.toUpperCase() : run));
}

/** Format by example: the user types a sample date, and chooses among the patterns that print it so. */
export class ExampleField {
  #text = '';
  #suggestions: readonly string[] = [];

  constructor(
    private readonly host: LitElement,
    private readonly session: Session<'dateFormats'>,
    private readonly samples: Samples,
    private readonly adopt: (pattern: string, example: string) => void,
  ) {}

  render(): TemplateResult {
    const { translate, conventions } = this.session;
    const week = translate('sampleWeek', { week: this.#print('w'), year: this.#print('Y') });
    const lead = this.#suggestions.length
      ? translate('onOtherDay', { date: this.#print(patternFrom(BRIEF, conventions.tag), CONTRAST) })
      : this.#text.trim() && translate('noMatch');
    return html`<label>
        <span
          >${translate('byExample')}
          <span class="muted"
            ><bdi>${this.#print(patternFrom(FULL, conventions.tag))}</bdi> <span>(${week})</span></span
          ></span
        >
        <input
          type="text"
          dir="auto"
          autocomplete="off"
          spellcheck="false"
          maxlength="1000"
          .value=${live(this.#text)}
          @input=${({ target }: Event) => this.#suggest((target as HTMLInputElement).value)}
          @keydown=${this.#onKey}
        />
      </label>
      <div class="suggestions" role="status">
        ${lead ? html`<span class="muted">${lead}</span>` : nothing}
        ${this.#suggestions.map(
          (pattern) =>
            html`<button part="button" @click=${() => this.adopt(pattern, this.#text)}>
              <code dir="ltr">${pattern}</code> <bdi>${this.#print(pattern, CONTRAST)}</bdi>
            </button>`,
        )}
      </div>`;
  }

  #print(pattern: string, later = 0): string {
    return this.samples.print(pattern, sampleTime(this.session.conventions) + later) ?? '';
  }

  #suggest(text: string): void {
    const tokens = this.samples.tokens.map((name) => ({ name, text: this.#print(`'{${name}}'`) }));
    this.#text = text;
    this.#suggestions = [...new Set(patternsByExample(text, this.session.conventions, tokens).map(withWeekYear))];
    this.host.requestUpdate();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const [best] = this.#suggestions;
    if (event.isComposing) return;
    if (event.key === 'Enter' && best) this.adopt(best, this.#text);
    if (event.key !== 'Escape' || !this.#text) return;
    consume(event);
    this.#suggest('');
  };
}
