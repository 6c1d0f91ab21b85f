import { html, type TemplateResult } from 'lit';
import type { Messages, Translate } from '../../messages/catalog.js';
import { floorMod } from '../../time/instant.js';
import type { TokenName } from '../../timeline/labels.js';
import { consume } from '../../ui/dom.js';
import type { Samples } from './samples.js';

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
  quarter: 'guideQuarter',
  half: 'guideHalf',
  fiscalQuarter: 'guideFiscalQuarter',
  fiscalYear: 'guideFiscalYear',
  weekdayLetter: 'guideWeekdayLetter',
  monthLetter: 'guideMonthLetter',
  n: 'guideCount',
};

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
  const onward = getComputedStyle(guide).direction === 'rtl' ? -1 : 1;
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
  const entries = [...LETTERS, ...samples.tokens.map((name) => [TOKEN_MEANINGS[name], `'{${name}}'`] as const)];
  const renderPiece = (piece: string, isFirst: boolean): TemplateResult =>
    html`<button part="button" tabindex=${isFirst ? 0 : -1} @click=${() => insert(piece)}>
      <code dir="ltr">${piece.replaceAll("'", '')}</code> <bdi>${samples.print(piece)}</bdi>
    </button>`;
  return html`<div class="guide" role="toolbar" tabindex="-1" aria-label=${translate('guide')} @keydown=${onKey}>
    ${entries.map(
      ([meaning, pieces], entry) =>
        html`<div role="group" aria-label=${translate(meaning)}>
          <span class="muted" aria-hidden="true">${translate(meaning)}</span>
          <div>${pieces.split(' ').map((piece, at) => renderPiece(piece, !entry && !at))}</div>
        </div>`,
    )}
  </div>`;
}
