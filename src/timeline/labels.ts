import { printNumber, type FieldPrinter } from '../format/print/fields.js';
import { compilePrinter, type Printer } from '../format/print/printer.js';
import { floorMod, weekdayOf } from '../time/instant.js';
import type { WallTime } from '../time/wall-time.js';
import type { Grid } from './grid.js';
import { intervalNumberer } from './numbering.js';
import type { AxisConventions } from './settings.js';

type Token = (conventions: AxisConventions, grid: Grid) => (wall: WallTime) => string | number;

// A thirteenth month counts with the twelfth.
const monthOf = (wall: WallTime): number => Math.min(wall.month, 11);

export const TOKENS = {
  quarter: () => (wall) => Math.floor(monthOf(wall) / 3) + 1,
  half: () => (wall) => Math.floor(monthOf(wall) / 6) + 1,
  fiscalQuarter:
    ({ fiscalOffset }) =>
    (wall) =>
      Math.floor(floorMod(monthOf(wall) - fiscalOffset, 12) / 3) + 1,
  fiscalYear:
    ({ fiscalOffset, calendar }) =>
    (wall) => {
      const year = fiscalOffset && wall.month >= fiscalOffset ? wall.year + 1 : wall.year;
      return calendar.yearOfEra(year, calendar.dayOf(year, (fiscalOffset + 11) % 12, 28));
    },
  weekdayLetter:
    ({ names }) =>
    (wall) =>
      names.weekdays('narrow')[weekdayOf(wall.day) - 1] ?? '',
  monthLetter:
    ({ names, calendar }) =>
    (wall) =>
      names.standaloneMonths('narrow')[calendar.monthNameOf(wall.year, wall.month)] ?? '',
  n(conventions, grid) {
    if (conventions.origin === undefined) return () => '?';
    const numberAt = intervalNumberer(grid, conventions.origin, conventions);
    return (wall) => numberAt(wall.time);
  },
} satisfies Record<string, Token>;

export type TokenName = keyof typeof TOKENS;

const TOKEN = new RegExp(`\\{(${Object.keys(TOKENS).join('|')})\\}`);

/** A printer for a pattern that may hold tokens. Throws a `PatternError`. */
export function compileLabel(pattern: string, conventions: AxisConventions, grid: Grid): Printer {
  const tokenPrinter = (name: TokenName): FieldPrinter => {
    const valueOf = TOKENS[name](conventions, grid);
    return (wall) => {
      const value = valueOf(wall);
      return typeof value === 'string' ? value : printNumber(value, 1, conventions.digits);
    };
  };
  return compilePrinter(pattern, conventions, (text) =>
    text.split(TOKEN).map((piece, index) => (index % 2 ? tokenPrinter(piece as TokenName) : piece)),
  );
}
