import { html, type TemplateResult } from 'lit';
import type { Messages, Translate } from '../../messages/catalog.js';
import { floorMod } from '../../time/instant.js';
import { isClockUnit } from '../../timeline/format.js';
import type { TokenName } from '../../timeline/tokens.js';
import type { Samples } from '../../advice/samples.js';
import { consume } from '../../ui/dom.js';
import { windowOf } from '../../ui/page.js';

const LETTERS: [meaning: keyof Messages, patterns: string][] = [
  ['guideYear', 'yyyy yy'],
  ['guideMonth', 'M MM MMM MMMM'],
  ['guideDay', 'd dd'],
  ['guideWeekday', 'EEE EEEE u'],
  ['guideWeek', 'w ww'],
  ['guideWeekYear', 'YYYY'],
  ['guideHour24', 'H HH k'],
  ['guideHour12', 'h hh K'],
  ['guideAmPm', 'a'],
  ['guideMinute', 'mm'],
  ['guideSecond', 'ss'],
  ['guideMillisecond', 'SSS'],
  ['guideMonthAlone', 'LLL LLLL'],
  ['guideWeekOfMonth', 'W'],
  ['guideDayOfYear', 'D'],
  ['guideWeekdayInMonth', 'F'],
  ['guideEra', 'G'],
  ['guideZone', 'z Z XXX'],
];

const TOKEN_MEANINGS: Record<TokenName, keyof Messages> = {
  range: 'guideRange',
  end: 'guideEnd',
  name: 'guideName',
  n: 'guideCount',
  nToFinish: 'guideCountToFinish',
  quarter: 'guideQuarter',
  half: 'guideHalf',
  fiscalYear: 'guideFiscalYear',
  fiscalStartYear: 'guideFiscalStartYear',
  fiscalHalf: 'guideFiscalHalf',
  fiscalQuarter: 'guideFiscalQuarter',
  fiscalMonth: 'guideFiscalMonth',
  weekdayShort: 'guideWeekdayShort',
  weekdayLetter: 'guideWeekdayLetter',
  monthLetter: 'guideMonthLetter',
  ordinal: 'guideOrdinal',
};

/** What a button inserts, and how that reads now. */
interface Choice {
  readonly piece: string;
  readonly sample: string | undefined;
}

type Entry = readonly [meaning: keyof Messages, choices: readonly Choice[]];

function tokenChoices(name: TokenName, samples: Samples): Choice[] {
  const piece = `'{${name}}'`;
  // These two print nothing without a field beside them.
  const lastField = samples.tier && isClockUnit(samples.tier.unit) ? 'HH:mm' : 'd';
  if (name === 'end') return [{ piece, sample: samples.print(`${lastField}'–{end}'${lastField}`) }];
  if (name === 'ordinal') return [{ piece, sample: samples.print(`d${piece}`) }];
  const pieces = name.endsWith('Year') ? [piece, `'{${name}:2}'`] : [piece];
  return pieces.map((one) => ({ piece: one, sample: samples.print(one) }));
}

function entriesOf(samples: Samples, translate: Translate<Messages>): Entry[] {
  const letters = LETTERS.map(([meaning, pieces]): Entry => {
    return [meaning, pieces.split(' ').map((piece) => ({ piece, sample: samples.printDate(piece) }))];
  });
  const names = (Object.keys(TOKEN_MEANINGS) as TokenName[]).filter((name) => samples.tokens.includes(name));
  const tokens = names.map((name): Entry => [TOKEN_MEANINGS[name], tokenChoices(name, samples)]);
  if (!samples.tier) return [...letters, ...tokens];
  const turns = `'{${translate('guideTurnsWords').replaceAll("'", "''")}}'`;
  return [...letters, ...tokens, ['guideTurns', [{ piece: turns, sample: samples.print(turns) }]]];
}

// Two quotes side by side would print an apostrophe; one that closes and one that opens can both go.
function join(left: string, right: string): string {
  const isOddRun = (quotes = ''): boolean => quotes.length % 2 === 1;
  return isOddRun(/'*$/.exec(left)?.[0]) && isOddRun(/^'*/.exec(right)?.[0])
    ? left.slice(0, -1) + right.slice(1)
    : left + right;
}

/** Puts letters or a quoted token in place of [start, end), stepping out of quoted text if that is where it is. */
export function insertInto(
  pattern: string,
  start: number,
  end: number,
  piece: string,
): { pattern: string; caret: number } {
  const quoteAt = (index: number): string => (pattern.slice(0, index).split("'").length % 2 ? '' : "'");
  const before = join(join(pattern.slice(0, start), quoteAt(start)), piece);
  const after = join(quoteAt(end), pattern.slice(end));
  const whole = join(before, after);
  return { pattern: whole, caret: whole.length < before.length + after.length ? before.length - 1 : before.length };
}

/** One tab stop: the arrow keys move from button to button. */
function onKey(event: KeyboardEvent): void {
  const guide = event.currentTarget as HTMLElement;
  const buttons = [...guide.querySelectorAll('button')];
  const at = buttons.indexOf(event.target as HTMLButtonElement);
  const onward = windowOf(guide).getComputedStyle(guide).direction === 'rtl' ? -1 : 1;
  const to = { ArrowRight: at + onward, ArrowLeft: at - onward, ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[
    event.key
  ];
  if (to === undefined) return;
  consume(event);
  const next = buttons[floorMod(to, buttons.length)];
  for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
  next?.focus();
}

export function renderGuide(
  samples: Samples,
  translate: Translate<Messages>,
  insert: (piece: string) => void,
): TemplateResult {
  const renderChoice = ({ piece, sample }: Choice, isFirst: boolean): TemplateResult =>
    html`<button part="button" tabindex=${isFirst ? 0 : -1} @click=${() => insert(piece)}>
      <code dir="ltr">${piece.replaceAll("'", '')}</code> <bdi>${sample}</bdi>
    </button>`;
  return html`<div class="guide" role="toolbar" tabindex="-1" aria-label=${translate('guide')} @keydown=${onKey}>
    ${entriesOf(samples, translate).map(
      ([meaning, choices], entry) =>
        html`<div role="group" aria-label=${translate(meaning)}>
          <span class="muted" aria-hidden="true">${translate(meaning)}</span>
          <div>${choices.map((choice, at) => renderChoice(choice, !entry && !at))}</div>
        </div>`,
    )}
  </div>`;
}
