import { wallTimeOf } from '../time/wall-time.js';
import type { Conventions } from './conventions.js';
import { fieldPrinter, type FieldPrinter } from './fields.js';
import { tokenize } from './pattern.js';

export type Printer = (time: number) => string;

/** `expand` may replace a stretch of literal text by pieces, some of which depend on the time. */
export function compilePrinter(
  pattern: string,
  conventions: Conventions,
  expand: (text: string) => (string | FieldPrinter)[] = (text) => [text],
): Printer {
  const tokens = tokenize(pattern);
  const isAlone = tokens.filter((token) => typeof token !== 'string').length === 1;
  const steps = tokens.flatMap((token) =>
    typeof token === 'string' ? expand(token) : fieldPrinter(token, conventions, isAlone),
  );
  const { zone, calendar } = conventions;
  return (time) => {
    const wall = wallTimeOf(time, zone, calendar);
    let text = '';
    for (const step of steps) text += typeof step === 'string' ? step : step(wall);
    return text;
  };
}
