import { fieldStep, printNumber } from '../format/print/fields.js';
import type { Printer } from '../format/print/printer.js';
import { floorMod } from '../time/instant.js';
import { memoize } from '../time/memoize.js';
import { wallTimeOf, type WallTime } from '../time/wall-time.js';
import type { Span } from '../time/working-time.js';
import type { Division } from './division.js';
import { isClockUnit } from './format.js';
import type { Grid } from './grid.js';
import { gridDivision } from './grid-division.js';
import { hasKind, piecesOf, splitAtEnd, type Piece } from './pieces.js';
import { rangePieces, rangeShapeOf, type RangeShape } from './range.js';
import type { AxisConventions } from './settings.js';
import { TOKENS } from './tokens.js';

export { TOKENS, type TokenName } from './tokens.js';

export type Labeller = (span: Span) => string;

/** Turns the pieces of a label, or of a `{range}` in it, into those of one of its short forms. */
export type Rewrite = (pieces: Piece[]) => Piece[];

interface Step {
  print(wall: WallTime, span: Span, before: string): string;
}

const CLOCK_FIELDS = /^[HhKkmsSa]$/;
const DAY_FIELDS = /^([dDEFuwWHhKkmsSa]|weekday.*)$/;

const isField = (piece: Piece | undefined): boolean => typeof piece === 'object' && !!piece.letter;

/** From the first instant that is shown to the end of the last. An interval that is wholly hidden keeps its own. */
function shownPartOf(span: Span, { shown }: AxisConventions): Span {
  const start = shown?.firstWorkingAt(span.start) ?? Infinity;
  return shown && start < span.end ? { start, end: shown.lastWorkingBefore(span.end) } : span;
}

/** A range has a pattern for each shape: `Dec 21 – 27`, but `Dec 28 – Jan 3`. */
function rangeStep(division: Division, conventions: AxisConventions, rewrite?: Rewrite): Step {
  const labellerFor = memoize(32, (shape: RangeShape) =>
    labellerOf(rangePieces(shape, conventions), division, conventions, rewrite),
  );
  return {
    print: (_wall, span) =>
      labellerFor(rangeShapeOf(division, span, shownPartOf(span, conventions), conventions))(span),
  };
}

function stepsOf(
  pieces: Piece[],
  isAlone: boolean,
  division: Division,
  conventions: AxisConventions,
  rewrite?: Rewrite,
): Step[] {
  const { zone, calendar, digits, shown } = conventions;
  return pieces.flatMap((piece, index): Step | [] => {
    // A field prints the text that follows it.
    if (typeof piece === 'string') return isField(pieces[index - 1]) ? [] : { print: () => piece };
    const { letter = '', count = 1, token, twoDigits, words } = piece;
    if (token === 'range') return rangeStep(division, conventions, rewrite);
    if (words) {
      const placeAt = division.places();
      return { print: (_wall, { start }) => words[floorMod(placeAt(start), words.length)] as string };
    }
    if (token) {
      const valueOf = TOKENS[token](conventions, division);
      return {
        print(wall, span, before) {
          const value = valueOf(wall, span, before);
          if (typeof value === 'string') return value;
          return twoDigits ? printNumber(value % 100, 2, digits) : printNumber(value, 1, digits);
        },
      };
    }
    const next = pieces[index + 1];
    const step = fieldStep({ letter, count, index }, conventions, isAlone, typeof next === 'string' ? next : '');
    if (!shown || division.unit !== 'weeks' || !'wY'.includes(letter)) return step;
    // A week keeps its number, whichever of its days are hidden.
    return { print: (_wall, { start }) => step.print(wallTimeOf(start, zone, calendar)) };
  });
}

export function labellerOf(
  wholePieces: Piece[],
  division: Division,
  conventions: AxisConventions,
  rewrite?: Rewrite,
): Labeller {
  const { zone, calendar } = conventions;
  const pieces = rewrite?.(wholePieces) ?? wholePieces;
  const [head, tail] = splitAtEnd(pieces);
  const isAlone = [head, tail].every((side) => side.filter(isField).length < 2);
  const headSteps = stepsOf(head, isAlone, division, conventions, rewrite);
  const tailSteps = stepsOf(tail, isAlone, division, { ...conventions, shown: undefined }, rewrite);
  const tellsClock = hasKind(tail, CLOCK_FIELDS);
  // A month from the 28th is not named after the next one because its first days are hidden.
  const keepsOwnEnds = division.isDelayed && !hasKind(pieces, DAY_FIELDS);

  const lastWallOf = (end: number): WallTime => {
    const wall = wallTimeOf(end, zone, calendar);
    // A day that ends at 17:00 says so, not 16:59.
    const tellsEnd = tellsClock && (wall.millisOfDay > 0 || division.unit === 'periods');
    return tellsEnd || isClockUnit(division.unit) ? wall : wallTimeOf(end - 1, zone, calendar);
  };
  return (span) => {
    const { start, end } = keepsOwnEnds ? span : shownPartOf(span, conventions);
    const first = wallTimeOf(start, zone, calendar);
    let text = '';
    for (const step of headSteps) text += step.print(first, span, text);
    if (!tailSteps.length) return text;
    const last = lastWallOf(end);
    for (const step of tailSteps) text += step.print(last, span, text);
    return text;
  };
}

/** A printer for a pattern that may hold tokens. Throws a `PatternError`. */
export function compileLabel(pattern: string, conventions: AxisConventions, grid: Grid): Printer {
  const division = gridDivision(grid, conventions);
  const labelOf = labellerOf(piecesOf(pattern), division, conventions);
  return (time) => labelOf({ start: time, end: division.ceil(time + 1) ?? time });
}
