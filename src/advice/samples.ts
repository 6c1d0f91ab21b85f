import { patternErrorOf } from '../format/pattern.js';
import { compilePrinter, type Printer } from '../format/print/printer.js';
import { memoize } from '../time/memoize.js';
import { ISO_WEEK } from '../time/week.js';
import { firstInstantOf } from '../time/zone.js';
import type { Tier } from '../timeline/format.js';
import { Grid } from '../timeline/grid.js';
import { compileLabel } from '../timeline/labels.js';
import type { AxisConventions } from '../timeline/settings.js';
import { TOKEN_NAMES, type TokenName } from '../timeline/tokens.js';
import { labelPrinter } from '../timeline/track.js';
import type { Audience } from './advice.js';

/** Who will print the pattern. */
export interface Opener {
  readonly expandsTokens?: boolean;
  readonly tier?: Tier;
}

const DAYS = { unit: 'days', interval: 1 } as const;

/** Shows patterns as the opener would. */
export class Samples {
  /** The tokens that mean something to the opener. */
  readonly tokens: readonly TokenName[];
  readonly tier: Tier | undefined;
  readonly audience: Audience;
  /** Thursday 31 December 2026, 15:45:09, in which no two fields look alike. */
  readonly time: number;
  readonly #labelPrinterOf: (pattern: string) => Printer | null;
  readonly #datePrinterOf: (pattern: string) => Printer;

  constructor(
    { expandsTokens = false, tier }: Opener,
    readonly conventions: AxisConventions,
  ) {
    const { tag, zone, week } = conventions;
    const hasIsoWeeks =
      week.firstDayOfWeek === ISO_WEEK.firstDayOfWeek &&
      week.minimalDaysInFirstWeek === ISO_WEEK.minimalDaysInFirstWeek;
    this.tier = tier;
    this.audience = { tag, expandsTokens, hasIsoWeeks };
    this.time = firstInstantOf(Date.UTC(2026, 11, 31, 15, 45, 9), zone);
    this.#datePrinterOf = memoize(64, (pattern) => compilePrinter(pattern, conventions));
    this.#labelPrinterOf = memoize(512, (pattern) => {
      if (patternErrorOf(pattern)) return null;
      if (!expandsTokens) return compilePrinter(pattern, conventions);
      if (tier) return labelPrinter({ ...tier, pattern }, conventions);
      return compileLabel(pattern, conventions, new Grid(DAYS, conventions));
    });
    this.tokens = expandsTokens ? TOKEN_NAMES.filter((name) => this.#means(name)) : [];
  }

  /** For a tier, the label of the interval that holds `time`. Nothing for an invalid pattern. */
  print(pattern: string, time = Date.now()): string | undefined {
    return this.#labelPrinterOf(pattern)?.(time);
  }

  /** That very instant, whatever the tier. The pattern must be valid. */
  printDate(pattern: string, time = Date.now()): string {
    return this.#datePrinterOf(pattern)(time);
  }

  #means(name: TokenName): boolean {
    if (name.startsWith('fiscal')) return this.conventions.fiscalOffset > 0 || !!this.tier?.unit.startsWith('fiscal');
    if (name === 'range' || name === 'end') return !!this.tier;
    // What has nothing to count from prints a question mark, and what has no name or ending prints nothing.
    return !/^1\??$/.test(this.print(`'1{${name}}'`, this.time) ?? '1');
  }
}
