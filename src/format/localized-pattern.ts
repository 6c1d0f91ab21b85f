import { PATTERN_LETTERS } from './pattern.js';

/** Replaces each unquoted character of `from` by the one at its index in `to`. */
function translate(pattern: string, from: string, to: string): string {
  return pattern.replace(/'[^']*'?|[^]/g, (piece) => (piece[0] === "'" ? piece : (to[from.indexOf(piece)] ?? piece)));
}

export const localizePattern = (pattern: string, letters: string): string =>
  translate(pattern, PATTERN_LETTERS, letters);

export const delocalizePattern = (pattern: string, letters: string): string =>
  translate(pattern, letters, PATTERN_LETTERS);
