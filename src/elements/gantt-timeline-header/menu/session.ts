import { translator, type Messages, type Translate } from '../../../messages/catalog.js';
import { coreMessages } from '../../../messages/core.js';
import { menuMessages } from '../../../messages/menu.js';
import { explain } from '../../../preferences/error.js';
import { notedRows, saveNoted } from '../../../preferences/noted-rows.js';
import { layoutOf, type Band, type Row } from '../../../preferences/quick/bands.js';
import { Gauge } from '../../../preferences/quick/gauge.js';
import { historyOf, type State } from '../../../preferences/quick/history.js';
import { kindOf } from '../../../preferences/quick/kinds.js';
import type { Active } from '../../../preferences/quick/tick.js';
import { reachableScales } from '../../../preferences/quick/zoom-scales.js';
import { isSame } from '../../../preferences/rows.js';
import type { UserSettings } from '../../../preferences/settings.js';
import { servingScale } from '../../../timeline/format.js';
import { Subscriptions } from '../../../ui/dom.js';
import { send } from '../../../ui/events.js';
import { openForm, type FormOptions } from '../../../ui/menu/form.js';
import type { Command } from '../../../ui/menu/items.js';
import { showNotice } from '../../../ui/menu/notice.js';
import type { MenuRequest } from './request.js';
import { tierName } from './tier-names.js';

const ENGLISH = { ...coreMessages, ...menuMessages };

export type Edit = (rows: readonly Row[]) => readonly Row[];

/** The notice that each header shows, which outlives the menu that caused it. */
const notices = new WeakMap<HTMLElement, () => void>();

/** One opening of the menu: what its items read, and how they save, ask and tell. */
export class Session {
  readonly request: MenuRequest;
  readonly translate: Translate<typeof ENGLISH>;
  readonly gauge: Gauge;
  /** What is on screen for it. */
  readonly subscriptions = new Subscriptions();

  constructor(request: MenuRequest) {
    this.request = request;
    this.translate = translator(ENGLISH, request.language);
    this.gauge = new Gauge(request.conventions, (text) => request.widthOf(text));
    const closeNotice = (): void => notices.get(request.header)?.();
    closeNotice();
    this.subscriptions.add(closeNotice);
  }

  /** As they are now: another tab may save while the menu is open. */
  get rows(): Row[] {
    return notedRows(this.request.service, this.request.conventions.tag);
  }

  get activeRow(): Row | undefined {
    return this.rows.find(({ id }) => id === this.request.activeFormat?.id);
  }

  /** Its scale is in the row's own terms, which are those of a whole week. */
  get active(): Active | undefined {
    const { activeFormat: row, pixelsPerDay, conventions } = this.request;
    return row && { rowId: row.id, scale: (pixelsPerDay * row.pixelsPerDay) / servingScale(row, conventions.shown) };
  }

  /** The name of the change that `undo` would take back. */
  get undoable(): string | undefined {
    return historyOf(this.request.service).lastName(this.#state);
  }

  scalesOf(rows: readonly Row[]): Map<Row, number> {
    const { request } = this;
    return reachableScales(rows, {
      shown: request.conventions.shown,
      boundScale: (scale) => request.boundScale(scale),
    });
  }

  edit(name: string, edit: Edit): void {
    this.#save(name, { rows: edit(this.rows) });
  }

  /** An edit that the user expects to see. If it is not in the active row, they are told where it is. */
  add(name: string, edit: Edit): void {
    const before = this.rows;
    const rows = edit(before);
    this.#save(name, { rows });
    const changed = rows.filter((row, at) => before[at] && !isSame(layoutOf(row).bands, layoutOf(before[at]).bands));
    if (!changed.some(({ id }) => id === this.request.activeFormat?.id)) this.#pointTo(changed, rows);
    else this.#tellOfLostTier(before, rows);
  }

  set(name: string, changes: UserSettings): void {
    const entries = Object.entries({ ...this.request.service.settings, ...changes });
    this.#save(name, { settings: Object.fromEntries(entries.filter(([, value]) => value !== undefined)) });
  }

  undo(): void {
    const { service } = this.request;
    this.#watch(service.store.commit(historyOf(service).undo(this.#state)));
  }

  ask(form: Pick<FormOptions, 'title' | 'fields' | 'submit'>, submitLabel = this.translate('menuOk')): void {
    const { surface, anchor, x, y } = this.request;
    this.subscriptions.add(
      openForm(surface, { ...form, submitLabel, cancelLabel: this.translate('menuCancel'), anchor, x, y }),
    );
  }

  /** Tells that a change cannot be seen at this scale, and offers one at which it can. */
  offerZoom(scale: number): void {
    const { request, translate } = this;
    const show = { label: translate('menuShow'), run: () => request.zoomTo(scale) };
    if (request.boundScale(scale) === scale) this.#tell(translate('menuShowsWhenZoomed'), false, show);
  }

  get #state(): State {
    const { timelineFormats, settings } = this.request.service.store.contents;
    return { timelineFormats, settings };
  }

  #save(name: string, changes: { rows?: readonly Row[]; settings?: UserSettings }): void {
    const { service, conventions } = this.request;
    const before = this.#state;
    this.#watch(saveNoted(service, conventions.tag, changes).saved);
    historyOf(service).record(name, before, this.#state);
  }

  #watch(saving: Promise<void>): void {
    saving.catch((error: Error) => {
      send(this.request.header, 'preferences-error', { error });
      this.#tell(explain(error, translator(coreMessages as Messages, this.request.language)), true);
    });
  }

  #pointTo(changed: readonly Row[], rows: readonly Row[]): void {
    const { request, translate } = this;
    const distanceTo = (scale: number): number => Math.abs(Math.log(scale / request.pixelsPerDay));
    const scales = [...this.scalesOf(rows)].filter(([row]) => changed.includes(row)).map(([, scale]) => scale);
    const [nearest] = scales.sort((a, b) => distanceTo(a) - distanceTo(b));
    if (nearest === undefined) this.#tell(translate('menuNoRoom'), false);
    else this.offerZoom(nearest);
  }

  #tellOfLostTier(before: readonly Row[], after: readonly Row[]): void {
    const shownIn = (rows: readonly Row[]): Band[] =>
      rows.flatMap((row) => (row.id === this.request.activeFormat?.id ? this.gauge.shown(layoutOf(row).bands) : []));
    const kept = shownIn(after).map(kindOf);
    const lost = shownIn(before).find((band) => !kept.includes(kindOf(band)));
    if (lost && kept.length === 3) this.#tell(this.translate('menuMadeRoom', { name: tierName(lost, this) }), false);
  }

  #tell(text: string, isError: boolean, action?: Command): void {
    const { header, surface, x } = this.request;
    notices.get(header)?.();
    if (!header.isConnected) return;
    notices.set(header, showNotice(surface, { text, isError, x, action, closeLabel: this.translate('menuClose') }));
  }
}
