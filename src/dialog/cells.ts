import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Messages, Translate } from '../messages/catalog.js';
import { readDecimal } from '../locale/numbers.js';
import type { Cell } from './column.js';

export interface CellContext<Row> {
  readonly name: string;
  /** The value as text: a number as the user typed it. */
  readonly text: string;
  readonly language: string;
  readonly isInvalid: boolean;
  edit(row: Row, typed?: string): void;
}

const inputOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

/** Lets a line end before a token, so that it need not end inside one. */
function breakable(pattern: string): unknown[] {
  return pattern.split(/([^{]{2,}?)(?=\{)/).map((part, index) => (index % 2 ? html`${part}<wbr />` : part));
}

export function renderValue<Row>(cell: Cell<Row>, text: string, translate: Translate<Messages>): unknown {
  switch (cell.kind) {
    case 'flag':
      return html`<span
        class="flag ${cell.value ? 'on' : ''}"
        role="img"
        aria-label=${translate(cell.value ? 'yes' : 'no')}
      ></span>`;
    case 'choice':
      return cell.options.find(([value]) => value === cell.value)?.[1];
    case 'output':
      return cell.value;
    case 'pattern':
      return html`<bdi dir="ltr">${breakable(text)}</bdi>`;
    default:
      return html`<bdi dir="auto">${text}</bdi>`;
  }
}

export function renderEditor<Row>(
  cell: Exclude<Cell<Row>, { kind: 'output' }>,
  context: CellContext<Row>,
): TemplateResult {
  const { name, text, language, isInvalid, edit } = context;
  if (cell.kind === 'flag') {
    const onChange = (event: Event): void => edit(cell.set(inputOf(event).checked));
    return html`<input type="checkbox" aria-label=${name} .checked=${live(cell.value)} @change=${onChange} />`;
  }
  if (cell.kind === 'choice') {
    return html`<select aria-label=${name} @change=${(event: Event) => edit(cell.set(inputOf(event).value))}>
      ${cell.options.map(([value, label]) => html`<option value=${value} .selected=${live(value === cell.value)} .text=${label}></option>`)}
    </select>`;
  }
  const onInput = (event: Event): void => {
    const { value } = inputOf(event);
    if (cell.kind === 'number') edit(cell.set(readDecimal(value, language)), value);
    else edit(cell.set(value));
  };
  const chooser = cell.kind === 'pattern' ? cell.chooser : undefined;
  const onChoose = (event: Event): void => {
    // Safari gives a clicked button no focus, and focus must come back here.
    inputOf(event).focus();
    chooser?.open();
  };
  return html`<div class="editor">
    <input
      type="text"
      aria-label=${name}
      aria-invalid=${isInvalid}
      aria-describedby="notes"
      dir=${cell.kind === 'pattern' ? 'ltr' : 'auto'}
      inputmode=${cell.kind === 'number' ? 'decimal' : nothing}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      .value=${live(text)}
      @input=${onInput}
    />${chooser && html`<button part="button" aria-label=${chooser.name} title=${chooser.name} @click=${onChoose}>…</button>`}
  </div>`;
}
