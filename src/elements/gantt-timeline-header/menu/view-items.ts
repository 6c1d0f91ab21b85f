import { scaleFor } from '../../../preferences/quick/zoom-scales.js';
import type { Groups, Item } from '../../../ui/menu/items.js';
import { askForDate } from './forms.js';
import type { Session } from './session.js';
import { FAMILY_NAMES } from './tier-names.js';

const ZOOM_UNITS = ['years', 'quarters', 'months', 'weeks', 'days', 'hours'] as const;

function zoomGroups(session: Session): Groups {
  const { request, translate, gauge } = session;
  const scales = session.scalesOf(session.rows);
  const items = ZOOM_UNITS.map((unit) => {
    const scale = scaleFor(unit, scales, gauge);
    return { label: translate(FAMILY_NAMES[unit]), disabled: !scale, run: () => scale && request.zoomTo(scale) };
  });
  return [items];
}

/** The items that move the view, and save nothing. */
export function viewItems(session: Session): Item[] {
  const { request, translate } = session;
  const isTodayOutside = Date.now() < request.min || Date.now() > request.max;
  return [
    { label: translate('menuZoomIn'), disabled: !request.canZoomIn, run: () => request.zoomIn() },
    { label: translate('menuZoomOut'), disabled: !request.canZoomOut, run: () => request.zoomOut() },
    { label: translate('menuZoomTo'), groups: () => zoomGroups(session) },
    { label: translate('menuToday'), disabled: isTodayOutside, run: () => request.goTo(Date.now()) },
    { label: translate('menuGoToDate'), run: () => askForDate(session) },
    ...(request.canFit ? [{ label: translate('menuFit'), run: () => request.fitAll() }] : []),
  ];
}
