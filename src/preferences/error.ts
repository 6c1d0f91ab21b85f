import { translator, type Messages, type Translate } from '../messages/catalog.js';
import { coreMessages } from '../messages/core.js';

type Reason = keyof Messages;
type Values = Record<string, string | number>;

export function explain(error: unknown, translate: Translate<Messages>): string {
  if (error instanceof PreferencesError) return compose(translate, error.reason, error.values, error.cause);
  // A JSON parser's message may quote several lines of the text.
  return (error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' ');
}

function compose(translate: Translate<Messages>, reason: Reason, values: Values, cause: unknown): string {
  return translate(reason, { ...values, cause: explain(cause, translate) });
}

/** Its message is English. It keeps its parts, so that a dialog can say the same in the user's language. */
export class PreferencesError extends Error {
  override readonly name = 'PreferencesError';
  readonly reason: Reason;
  readonly values: Values;

  /** `english` must hold the reason, and those of its causes. */
  constructor(reason: Reason, values: Values = {}, cause?: unknown, english: Partial<Messages> = coreMessages) {
    super(compose(translator(english as Messages, 'en'), reason, values, cause), cause === undefined ? {} : { cause });
    this.reason = reason;
    this.values = values;
  }
}
