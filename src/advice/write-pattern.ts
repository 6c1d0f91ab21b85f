/** Pattern letters, or text to be printed as it is. */
export type Piece = { readonly letters: string } | string;

/** Quotes whole words and tokens, accents and braces included, as a person would. */
function quoteWords(text: string): string {
  const escaped = text.replaceAll("'", "''");
  return /[a-z]/i.test(text) ? escaped.replace(/[{\p{sc=Latin}](.*[}\p{sc=Latin}])?/su, "'$&'") : escaped;
}

export function writePattern(pieces: readonly Piece[]): string {
  let pattern = '';
  // Neighbouring texts are quoted as one, since two quotes that meet would print an apostrophe.
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else [pattern, text] = [pattern + quoteWords(text) + piece.letters, ''];
  }
  return pattern + quoteWords(text);
}
