import type { Command, Groups } from '../../../ui/menu/items.js';
import { Menu } from '../../../ui/menu/menu.js';
import { labelsItem } from './label-items.js';
import type { MenuRequest } from './request.js';
import { Session } from './session.js';
import { settingItems } from './setting-items.js';
import { tiersItem, weekNumbersItem } from './tier-items.js';
import { viewItems } from './view-items.js';

export type { MenuRequest, TimelineMenuItem } from './request.js';

function hostItems({ hostItems, time }: MenuRequest): Command[] {
  return hostItems.map((item) => {
    const { label, disabled, checked } = item;
    return { label, disabled, checked, run: () => item.action(time) };
  });
}

function groupsOf(session: Session): Groups {
  const { request, translate, undoable } = session;
  const format = { label: translate('menuFormat'), run: () => request.openFormatDialog() };
  if (!request.hasQuickFormats) return [[format], viewItems(session), hostItems(request)];
  return [
    [format],
    [labelsItem(session), tiersItem(session), weekNumbersItem(session)],
    viewItems(session),
    settingItems(session),
    [{ label: translate('menuUndo'), detail: undoable, disabled: !undoable, run: () => session.undo() }],
    hostItems(request),
  ];
}

/** Opens the header's menu. The result closes it, and any form or notice that it led to. */
export function openMenu(request: MenuRequest): () => void {
  const session = new Session(request);
  const { translate, subscriptions } = session;
  const { surface, anchor, x, y } = request;
  const [name, backName] = [translate('timeLine'), translate('menuBack')];
  const menu = new Menu(surface, { name, backName, groups: groupsOf(session), anchor, x, y });
  subscriptions.add(() => menu.close());
  return () => subscriptions.end();
}
