import { pageOf } from '../../ui/page.js';
import { place, type Move } from '../../view/moves.js';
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

/** Where one or two pointers hold the axis. Each move is measured from the first grip, so that no error adds up. */
export interface Grip {
  readonly time: number;
  readonly x: number;
  readonly spread: number;
  readonly scale: number;
}

export function gripOf(state: HeaderState, pointers: Iterable<ClientPoint>): Grip {
  const [first = { clientX: 0, clientY: 0 }, second = first] = pointers;
  const { mapping } = state.view;
  const { x } = pointIn(state, { clientX: (first.clientX + second.clientX) / 2, clientY: 0 });
  const spread = Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY) || 1;
  return { time: mapping.xToTime(x), x, spread, scale: mapping.scale };
}

export function pinch(from: Grip, to: Grip): Move {
  return place(from.time, to.x, (from.scale * to.spread) / from.spread);
}
