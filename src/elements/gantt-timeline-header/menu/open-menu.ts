import { translator } from '../../../messages/catalog.js';
import { coreMessages } from '../../../messages/core.js';
import { adoptStyles } from '../../../ui/adopt-styles.js';
import { Menu, menuStyles } from '../../../ui/menu.js';
import type { MenuRequest } from './request.js';

export type { MenuRequest, TimelineMenuItem } from './request.js';

/** Opens the header's menu. The result closes it. */
export function openMenu(request: MenuRequest): () => void {
  const { header, surface, x, y, time, min, max } = request;
  const translate = translator(coreMessages, request.language);
  const now = Date.now();
  const groups = [
    [{ label: translate('menuFormat'), run: () => request.openFormatDialog() }],
    [
      { label: translate('menuZoomIn'), disabled: !request.canZoomIn, run: () => request.zoomIn() },
      { label: translate('menuZoomOut'), disabled: !request.canZoomOut, run: () => request.zoomOut() },
      { label: translate('menuToday'), disabled: now < min || now > max, run: () => request.goTo(Date.now()) },
      ...(request.canFit ? [{ label: translate('menuFit'), run: () => request.fitAll() }] : []),
    ],
    request.hostItems.map((item) => ({ ...item, run: () => item.action(time) })),
  ];
  if (header.shadowRoot) adoptStyles(header.shadowRoot, [menuStyles]);
  const menu = new Menu();
  menu.open(surface, translate('timeLine'), groups, x, y);
  return () => menu.close();
}
