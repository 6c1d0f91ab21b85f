import { patternErrorOf } from '../../format/pattern.js';
import { compilePrinter, type Printer } from '../../format/print/printer.js';
import { memoize } from '../../time/memoize.js';
import type { Tier } from '../../timeline/format.js';
import { Grid } from '../../timeline/grid.js';
import { compileLabel, TOKENS, type TokenName } from '../../timeline/labels.js';
import type { AxisConventions } from '../../timeline/settings.js';
import type { OpenerSettings } from '../../ui/events.js';

const DAYS: Pick<Tier, 'unit' | 'interval'> = { unit: 'days', interval: 1 };

/** Shows patterns as the opener would. */
export class Samples {
  /** The tokens that mean something to the opener. */
  readonly tokens: readonly TokenName[];
  readonly #printerOf: (pattern: string) => Printer | null;

  constructor(settings: OpenerSettings, conventions: AxisConventions) {
    const { expandsTokens, fiscalYearStart, origin, tier = DAYS } = settings;
    const applies = (name: TokenName): boolean =>
      name === 'n' ? origin !== undefined : !name.startsWith('fiscal') || !!fiscalYearStart;
    this.tokens = expandsTokens ? (Object.keys(TOKENS) as TokenName[]).filter(applies) : [];
    this.#printerOf = memoize(512, (pattern) => {
      if (patternErrorOf(pattern)) return null;
      return expandsTokens
        ? compileLabel(pattern, conventions, new Grid(tier, conventions))
        : compilePrinter(pattern, conventions);
    });
  }

  /** Nothing for an invalid pattern. */
  print(pattern: string, time = Date.now()): string | undefined {
    return this.#printerOf(pattern)?.(time);
  }
}
