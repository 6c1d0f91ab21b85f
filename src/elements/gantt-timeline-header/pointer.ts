import { pageOf } from '../../ui/page.js';
import type { HeaderState } from './state.js';

/** A point of the window, or an event that has one. */
export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

/** A point in the axis's own pixels, even under a transform or CSS zoom. */
export function pointIn({ canvas }: HeaderState, { clientX, clientY }: ClientPoint): { x: number; y: number } {
  const { left, top, width, height } = pageOf(canvas.element).box;
  const ratio = (own: number, seen: number): number => (!seen || Math.abs(own - seen) < 0.1 ? 1 : own / seen);
  const { measures } = canvas;
  return { x: (clientX - left) * ratio(measures.width, width), y: (clientY - top) * ratio(measures.height, height) };
}
