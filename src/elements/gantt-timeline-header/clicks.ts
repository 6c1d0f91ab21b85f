import { TIER_NAMES } from '../../timeline/format.js';
import { trackAt } from '../../timeline/track.js';
import { closingPresses } from '../../ui/dom.js';
import { send } from '../../ui/events.js';
import { fit } from '../../view/moves.js';
import type { DragController } from './drag-controller.js';
import { activeTracks, intervalUnder } from './hits.js';
import type { HeaderState } from './state.js';

/** Tells the host of a click on an interval, and zooms to it on a double click unless the host cancelled one of the two. */
export function listenToClicks(host: HTMLElement, state: HeaderState, drag: DragController): void {
  const surface = state.canvas.element;
  let mayZoom = false;
  let hasClosedMenu = false;
  surface.addEventListener('pointerdown', (event) => (hasClosedMenu = closingPresses.has(event)));
  surface.addEventListener('click', (event) => {
    const hit = drag.hasDragged || hasClosedMenu ? undefined : intervalUnder(state, event);
    const tier = TIER_NAMES.findLast((name) => trackAt(activeTracks(state), name) === hit?.track);
    const isAllowed = !!hit && !!tier && send(host, 'timeline-interval-click', { tier, ...hit.interval });
    mayZoom = isAllowed && (mayZoom || event.detail < 2);
  });
  surface.addEventListener('dblclick', (event) => {
    const interval = intervalUnder(state, event)?.interval;
    if (interval && mayZoom && !state.values.noGestures) state.move(fit(interval.start, interval.end), 'user');
  });
}
