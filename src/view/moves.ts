import { viewOf, type View, type Wish } from './view.js';

export type Move = (view: View) => View;

const ZOOM_STEP = 1.5;

export const moveTo =
  (wish: Wish): Move =>
  ({ room, limits }) =>
    viewOf(wish, room, limits);

/** The nearest scale that the view can have. */
export function boundScale({ limits, room }: View, scale: number): number {
  return limits.boundScale(scale, room.innerWidth);
}

function placed({ mapping, room, limits }: View, time: number, x: number, scale: number): View {
  const start = mapping.with({ start: time, scale }).timeAt(-mapping.mirror(x));
  return viewOf({ start, scale }, room, limits);
}

/** Puts `time` at `x`, as far as the limits allow. */
export function place(time: number, x: number, scale?: number): Move {
  return (view) => placed(view, time, x, boundScale(view, scale ?? view.mapping.scale));
}

export function centreOn(time: number): Move {
  return (view) => place(time, view.mapping.width / 2)(view);
}

/** Keeps in place the time at `anchorX`: by default, the middle. */
export function zoom(scale: number, anchorX?: number): Move {
  return (view) => {
    const { mapping } = view;
    const x = anchorX ?? mapping.width / 2;
    const allowed = boundScale(view, scale);
    return allowed === mapping.scale ? view : placed(view, mapping.xToTime(x), x, allowed);
  };
}

export function zoomBy(factor: number, anchorX?: number): Move {
  return (view) => zoom(view.mapping.scale * factor, anchorX)(view);
}

export const zoomIn = zoomBy(ZOOM_STEP);
export const zoomOut: Move = (view) => zoom(view.mapping.scale / ZOOM_STEP)(view);

/** Shows what lies `pixels` further right. */
export function pan(pixels: number): Move {
  return (view) => {
    const { mapping } = view;
    return moveTo({ start: mapping.timeAt(mapping.isRtl ? -pixels : pixels), scale: mapping.scale })(view);
  };
}

export function fit(from: number, to: number): Move {
  return (view) => moveTo({ ...view.wish, range: [from, to] })(view);
}

/** Forgets what was asked for beyond the limits. */
export const settle: Move = (view) => {
  const { wish, room, limits, mapping } = view;
  const { start, scale } = mapping;
  const isSettled = wish.start === start && wish.scale === scale && !wish.range;
  return isSettled ? view : { wish: { start, scale }, room, limits, mapping };
};
