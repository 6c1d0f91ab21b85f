import type { Viewport } from '../../view/viewport.js';

export type Move = (viewport: Viewport) => void;

/** What the controllers of a header's input may do with it. */
export interface ViewControl {
  /** The element that takes the input. */
  readonly surface: HTMLElement;
  readonly viewport: Viewport;
  hasGestures(): boolean;
  /** Changes the view as the user. */
  move(change: Move): void;
  /** Opens the menu at a point of the window. Tells whether there is one. */
  openMenu(clientX: number, clientY: number): boolean;
}

/** A pointer's distance from the axis's left edge, in the axis's own pixels even under a transform. */
export function xIn({ surface, viewport }: ViewControl, clientX: number): number {
  const { left, width } = surface.getBoundingClientRect();
  return (clientX - left) * (Math.abs(width - viewport.width) < 0.1 ? 1 : viewport.width / width);
}
