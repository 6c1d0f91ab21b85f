import { html, nothing, type TemplateResult } from 'lit';
import { MAX_PATTERN_LENGTH } from '../format/pattern.js';
import type { Messages, Translate } from '../messages/catalog.js';
import { memoize } from '../time/memoize.js';
import { adviseOn, type Audience } from '../advice/advice.js';
import type { Note } from './column.js';

const adviserFor = memoize(8, (audience: string) =>
  memoize(256, (pattern: string) => adviseOn(pattern, JSON.parse(audience) as Audience)),
);

export function isTooLong(text: string): boolean {
  return text.length > MAX_PATTERN_LENGTH;
}

/** What is wrong with a pattern, or probably not meant. `set` puts a corrected one into its row. */
export function patternNotes<Row>(
  pattern: string,
  column: string,
  set: (pattern: string) => Row,
  translate: Translate<Messages>,
  audience: Audience = { expandsTokens: true },
): Note<Row>[] {
  if (isTooLong(pattern)) return [];
  const advice = adviserFor(JSON.stringify(audience))(pattern);
  return advice.map(({ isError, message, values, start, end, fix }, index) => ({
    level: isError ? 'error' : 'warning',
    column,
    text: translate(message, values),
    excerpt: [
      pattern.slice(Math.max(0, start - 20), start),
      pattern.slice(start, end).slice(0, 20),
      pattern.slice(end, end + 20),
    ],
    // One fix mends them all, so only the last offers it.
    fix: fix === undefined || index < advice.length - 1 ? undefined : { value: fix, row: set(fix) },
  }));
}

export function renderNote(level: string, content: unknown, action?: { label: string; run(): void }): TemplateResult {
  return html`<p class="note ${level}">
    <span>${content}</span
    >${action ? html`<button part="button" class="link" @click=${action.run}>${action.label}</button>` : nothing}
  </p>`;
}

export function renderRowNote<Row>(
  note: Note<Row>,
  translate: Translate<Messages>,
  edit: (row: Row) => void,
): TemplateResult {
  const { level, text, excerpt, fix } = note;
  const quoted = excerpt && html`<code dir="ltr">${excerpt[0]}<mark>${excerpt[1]}</mark>${excerpt[2]}</code> `;
  return renderNote(
    level,
    [quoted, text],
    fix && { label: translate('use', { value: fix.value }), run: () => edit(fix.row) },
  );
}
