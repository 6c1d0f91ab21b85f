import { memoize } from '../time/memoize.js';
import type { TextMeasurer } from '../view/label-text.js';

export function contextOf(canvas: OffscreenCanvas, alpha = true): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext('2d', { alpha });
  if (!context) throw new Error('The browser gave no 2D context for an OffscreenCanvas');
  return context;
}

// An emoji sequence, or a character with its accents.
const GRAPHEME = /.\p{M}*(?:\u200D.\p{M}*)*/gsu;

/** One character and an ellipsis say nothing. */
const FEWEST_KEPT = 2;

/** A place to cut a text, and about how wide the part before it is. */
interface Cut {
  readonly index: number;
  readonly width: number;
}

/** For a page with no canvas. */
export function estimatingMeasurer(fontSize: number): TextMeasurer {
  return measurerFrom((text) => text.length * fontSize * 0.55);
}

/** Measures each text once, and then tells `onText` of it. */
export function textMeasurer(font: string, canvas: OffscreenCanvas, onText?: (text: string) => void): TextMeasurer {
  const context = contextOf(canvas);
  context.font = font;
  return measurerFrom(
    memoize(4096, (text: string) => {
      onText?.(text);
      return context.measureText(text).width;
    }),
  );
}

function measurerFrom(widthOf: (text: string) => number): TextMeasurer {
  const ellipsisWidth = widthOf('…');
  const cutsOf = memoize(1024, (text: string) => {
    const cuts: Cut[] = [];
    let index = 0;
    let width = 0;
    text.match(GRAPHEME)?.forEach((grapheme, count) => {
      // Half a number says something false.
      if (count >= FEWEST_KEPT && !/^(\p{Nd}{2}|\s.)$/u.test(text.slice(index - 1, index + 1)))
        cuts.push({ index, width });
      index += grapheme.length;
      width += widthOf(grapheme);
    });
    // Kerning and joined letters make a text narrower than its characters.
    return cuts.map((cut) => ({ ...cut, width: (cut.width * widthOf(text)) / width }));
  });
  return {
    widthOf,
    shorten(text, room) {
      const roomBeforeEllipsis = room - ellipsisWidth;
      if (roomBeforeEllipsis <= 0 || text.length <= FEWEST_KEPT) return '';
      const cutAt = ({ index }: Cut): string => `${text.slice(0, index).replace(/\.$/, '')}…`;
      // Measuring a new text is slow, so only a cut that should fit is measured.
      const cut = cutsOf(text).findLast((some) => some.width <= roomBeforeEllipsis && widthOf(cutAt(some)) <= room);
      return cut ? cutAt(cut) : '';
    },
  };
}
