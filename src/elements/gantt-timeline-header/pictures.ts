import { CanvasPainter, LONGEST_SIDE } from '../../paint/canvas.js';
import type { Picture } from '../../paint/picture.js';
import { paintSvg } from '../../paint/svg.js';
import type { Time } from '../../time/instant.js';
import { timeOnAxis } from '../../timeline/settings.js';
import { pageOf } from '../../ui/page.js';
import { scaleFor, type Mapping } from '../../view/mapping.js';
import { contentOf } from './content.js';
import type { HeaderState } from './state.js';

/** A range to export, and the CSS pixels that it is to fill. */
export interface ExportRange {
  readonly start: Time;
  readonly end: Time;
  readonly width: number;
}

const LARGEST_AREA = 2 ** 28;
const WIDEST_EXPORT = 1_000_000;
/** The default height, for a header that is hidden. */
const HEIGHT_IN_FONT_SIZES = 4.5;

function mappingFor(state: HeaderState, range: ExportRange | undefined): Mapping {
  const { mapping } = state.view;
  if (range ? !state.canvas.element.isConnected : !state.isShown) {
    throw new Error('The header has no picture: it is not on screen');
  }
  if (!range) return mapping;
  const { width } = range;
  const start = timeOnAxis(state.instantOf(range.start, 'start'), 'start');
  const end = timeOnAxis(state.instantOf(range.end, 'end'), 'end');
  const length = mapping.measure.distance(start, end);
  if (!(length > 0))
    throw new RangeError(`Invalid range: it shows no time from ${String(range.start)} to ${String(range.end)}`);
  if (!(width >= 1 && width <= WIDEST_EXPORT))
    throw new RangeError(`Invalid width: ${width} is not from 1 to 1,000,000`);
  return mapping.with({ start, width, scale: scaleFor(width, length, mapping.measure) });
}

function pictureOf(state: HeaderState, mapping: Mapping, pixelRatio: number): Picture {
  // No observer reports what a host has just restyled for paper.
  if (state.isPrinting) state.canvas.forget();
  const picture = state.canvas.pictureOf(mapping, contentOf(state, mapping));
  return { ...picture, pixelRatio, height: picture.height || picture.look.theme.fontSize * HEIGHT_IN_FONT_SIZES };
}

export function svgOf(state: HeaderState, range?: ExportRange): string {
  return paintSvg(pictureOf(state, mappingFor(state, range), 1));
}

export async function pngOf(state: HeaderState, pixelRatio: number, range?: ExportRange): Promise<Blob> {
  if (typeof pixelRatio === 'object') throw new TypeError('Invalid pixelRatio: a range is the second argument');
  if (!(pixelRatio > 0)) throw new RangeError(`Invalid pixelRatio: ${pixelRatio} is no positive number`);
  if (!pageOf(state.canvas.element).hasLayout) throw new Error('The header has no picture: the page has no canvas');
  const mapping = mappingFor(state, range);
  const picture = pictureOf(state, mapping, pixelRatio);
  const [width, height] = [Math.round(mapping.width * pixelRatio), Math.round(picture.height * pixelRatio)];
  if (Math.max(width, height) > LONGEST_SIDE || width * height > LARGEST_AREA) {
    const limits = '32,767 a side and 268,435,456 in all';
    throw new RangeError(`A picture of ${width} by ${height} pixels is over a canvas's limit of ${limits}: use toSVG`);
  }
  const painter = new CanvasPainter(state.canvas.newCanvas());
  painter.paint(picture, picture.look.theme.background);
  return painter.canvas.convertToBlob();
}
