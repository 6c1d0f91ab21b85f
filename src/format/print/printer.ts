import { wallTimeOf } from '../../time/wall-time.js';
import type { Conventions } from '../conventions.js';
import { fieldStep, type FieldPrinter, type Step } from './fields.js';
import { hasOneField, tokenize, type PatternToken } from '../pattern.js';

export type Printer = (time: number) => string;

/** `expand` may replace a stretch of literal text by pieces, some of which depend on the time. */
export function compilePrinter(
  pattern: string,
  conventions: Conventions,
  expand: (text: string) => (string | FieldPrinter)[] = (text) => [text],
): Printer {
  const tokens = tokenize(pattern);
  const isAlone = hasOneField(tokens);
  const pieces = tokens.flatMap<PatternToken | FieldPrinter>((token) =>
    typeof token === 'string' ? expand(token) : token,
  );
  const steps = pieces.flatMap((piece, index): Step | [] => {
    const next = pieces[index + 1];
    if (typeof piece === 'object') return fieldStep(piece, conventions, isAlone, typeof next === 'string' ? next : '');
    if (typeof piece === 'function') return { print: piece };
    // A field prints the text that follows it.
    return typeof pieces[index - 1] === 'object' ? [] : { print: () => piece };
  });
  const { zone, calendar } = conventions;
  return (time) => {
    const wall = wallTimeOf(time, zone, calendar);
    let text = '';
    for (const step of steps) text += step.print(wall);
    return text;
  };
}
