import { memoize } from '../time/memoize.js';
import type { TextMeasurer } from '../timeline/layout.js';

export function contextOf(canvas: OffscreenCanvas): OffscreenCanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no 2D context for an OffscreenCanvas');
  return context;
}

// An emoji sequence, or a character with its accents.
const GRAPHEME = /\P{M}\p{M}*(?:\u200D\P{M}\p{M}*)*/gu;

/** Measures each text once. */
export function textMeasurer(font: string): TextMeasurer {
  const context = contextOf(new OffscreenCanvas(1, 1));
  context.font = font;
  const widthOf = memoize(4096, (text: string) => context.measureText(text).width);
  // One character and an ellipsis say nothing, and half a number says something false.
  const cutsOf = memoize(1024, (text: string) =>
    Array.from(text.matchAll(GRAPHEME), ({ index }) => index)
      .slice(2)
      .filter((index) => !/^(\p{Nd}{2}|\s.)$/u.test(text.slice(index - 1, index + 1))),
  );
  return {
    widthOf,
    shorten(text, room) {
      const cuts = cutsOf(text);
      const cutAt = (count: number): string => (count ? `${text.slice(0, cuts[count - 1])}…` : '');
      let fitting = 0;
      for (let tooMany = cuts.length + 1; tooMany - fitting > 1;) {
        const count = (fitting + tooMany) >> 1;
        if (widthOf(cutAt(count)) <= room) fitting = count;
        else tooMany = count;
      }
      return cutAt(fitting);
    },
  };
}
