import { tokenize } from '../format/pattern.js';
import { TOKEN_NAMES, type TokenName } from './tokens.js';

/** Some of a pattern's letters, a token, words that are taken in turn, or text. */
export type Piece =
  | string
  | {
      readonly letter?: string;
      readonly count?: number;
      readonly token?: TokenName;
      readonly twoDigits?: boolean;
      readonly words?: readonly string[];
    };

const TOKEN = new RegExp(`\\{(${TOKEN_NAMES.join('|')}|fiscal(?:Start)?Year:2|[^{}|]*\\|[^{}]*)\\}`);

function tokenFrom(text: string): Piece {
  if (text.includes('|')) return { words: text.split('|') };
  const [token, digits] = text.split(':');
  return { token: token as TokenName, twoDigits: !!digits };
}

/** Throws a `PatternError`. */
export function piecesOf(pattern: string): Piece[] {
  const split = (text: string): Piece[] => text.split(TOKEN).map((part, index) => (index % 2 ? tokenFrom(part) : part));
  return joinTexts(tokenize(pattern).flatMap<Piece>((piece) => (typeof piece === 'string' ? split(piece) : piece)));
}

/** Leaves no text empty, and none beside another. */
export function joinTexts(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') joined[joined.length - 1] = last + piece;
    else if (piece) joined.push(piece);
  }
  return joined;
}

/** What comes before `{end}`, and what after. */
export function splitAtEnd(pieces: Piece[]): [head: Piece[], tail: Piece[]] {
  const turn = pieces.findIndex((piece) => kindOf(piece) === 'end');
  return turn < 0 ? [pieces, []] : [pieces.slice(0, turn), pieces.slice(turn + 1)];
}

/** A field's letter or a token's name, and nothing for text. */
export function kindOf(piece: Piece | undefined): string {
  return typeof piece === 'object' ? (piece.letter ?? piece.token ?? 'words') : '';
}

export function hasKind(pieces: readonly Piece[], kinds: RegExp): boolean {
  return pieces.some((piece) => kinds.test(kindOf(piece)));
}
