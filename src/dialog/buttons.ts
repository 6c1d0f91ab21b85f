import { html, type TemplateResult } from 'lit';
import type { Messages, Translate } from '../messages/catalog.js';

/** A button's message, what it does, and whether it can. */
export type Action = readonly [key: keyof Messages, run: () => unknown, canAct?: boolean];

export function renderButtons(actions: readonly Action[], translate: Translate<Messages>): TemplateResult[] {
  return actions.map(
    ([key, run, canAct = true]) =>
      html`<button part="button" class=${key === 'ok' ? 'primary' : ''} ?disabled=${!canAct} @click=${run}>
        ${translate(key)}
      </button>`,
  );
}
