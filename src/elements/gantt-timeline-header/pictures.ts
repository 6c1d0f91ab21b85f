import { CanvasPainter } from '../../paint/canvas.js';
import type { Picture } from '../../paint/picture.js';
import { paintSvg } from '../../paint/svg.js';
import { pageOf } from '../../ui/page.js';
import { contentOf } from './content.js';
import type { HeaderState } from './state.js';

function pictureOf(state: HeaderState, pixelRatio: number): Picture {
  if (!state.isShown) throw new Error('The header has no picture: it is not on screen');
  const { mapping } = state.view;
  return { ...state.canvas.pictureOf(mapping, contentOf(state, mapping)), pixelRatio };
}

export function svgOf(state: HeaderState): string {
  return paintSvg(pictureOf(state, 1));
}

export async function pngOf(state: HeaderState, pixelRatio: number): Promise<Blob> {
  if (!(pixelRatio > 0)) throw new RangeError(`Invalid pixelRatio: ${pixelRatio} is no positive number`);
  if (!pageOf(state.canvas.element).hasLayout) throw new Error('The header has no picture: the page has no canvas');
  const picture = pictureOf(state, pixelRatio);
  const painter = new CanvasPainter(state.canvas.newCanvas());
  painter.paint(picture, picture.look.theme.background);
  return painter.canvas.convertToBlob();
}
