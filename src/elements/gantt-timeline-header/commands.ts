import type { Translate } from '../../messages/catalog.js';
import type { coreMessages } from '../../messages/core.js';
import type { Command } from '../../ui/menu.js';
import type { Move, ViewControl } from './view-control.js';

const ZOOM_STEP = 1.5;
export const zoomIn: Move = (viewport) => viewport.zoom(viewport.scale * ZOOM_STEP);
export const zoomOut: Move = (viewport) => viewport.zoom(viewport.scale / ZOOM_STEP);
export const goToToday: Move = (viewport) => viewport.place(Date.now(), viewport.width / 2);

/** An item that a host adds to the header's menu. */
export interface TimelineMenuItem {
  readonly label: string;
  readonly disabled?: boolean;
  /** Gets the time at which the menu was opened. */
  action(time: number): void;
}

/** The menu's items that move the view. */
export function viewCommands(control: ViewControl, translate: Translate<typeof coreMessages>): Command[] {
  const { viewport } = control;
  const { scale, min, max, bounds } = viewport;
  const command = (key: keyof typeof coreMessages, move: Move, disabled = false): Command => ({
    label: translate(key),
    disabled,
    run: () => control.move(move),
  });
  const hasRange = bounds.min !== undefined && bounds.max !== undefined;
  return [
    command('menuZoomIn', zoomIn, viewport.boundScale(Infinity) === scale),
    command('menuZoomOut', zoomOut, viewport.boundScale(0) === scale),
    command('menuToday', goToToday, Date.now() < min || Date.now() > max),
    ...(hasRange ? [command('menuFit', () => viewport.fit(min, max))] : []),
  ];
}
