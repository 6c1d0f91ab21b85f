import { html, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { timelineFormatFrom } from '../../preferences/predefined-timeline.js';
import { isInterval, isScale } from '../../preferences/read-row.js';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import { memoize } from '../../time/memoize.js';
import { ISO_WEEK } from '../../time/week.js';
import { activeFormatFinder, type TierName } from '../../timeline/format.js';
import { renderButtons } from '../../dialog/buttons.js';
import type { Column, Note } from '../../dialog/column.js';
import type { Editor } from '../../dialog/editor.js';
import type { Session } from '../../dialog/session.js';
import type { Subscriptions } from '../../ui/dom.js';
import { send } from '../../ui/events.js';
import { windowOf } from '../../ui/page.js';
import { requestDialog } from '../../ui/requests.js';
import { timelineColumns, withMiddle, withTier } from './columns.js';
import { Preview } from './preview.js';
import { blockersOf, scaleNotes, tierNotes, unitNotes, weekRuleNotes } from './row-notes.js';

type Row = TimelineFormatRow;

/** In a long table a stretch reaches a new row in every frame. Showing each would slow the stretch down. */
const LEAST_MILLIS_A_ROW = 30;

const byScale = (a: Row, b: Row): number => a.pixelsPerDay - b.pixelsPerDay || 0;

/** The table of time line formats, whose selection follows the opener's scale. */
export class TimelineEditor implements Editor<Row> {
  readonly title = 'timelineFormatTitle';
  readonly isModal = false;
  readonly firstEditor = 'pixelsPerDay';
  readonly #preview: Preview;
  readonly #finderOf = memoize(1, (rows: readonly Row[]) => activeFormatFinder(rows));
  readonly #isSorted = memoize(1, (rows: readonly Row[]) =>
    rows.every((row, index) => byScale(rows[index - 1] ?? row, row) <= 0),
  );
  /** For each scale, the index of the enabled row that serves it. */
  readonly #winnersOf = memoize(1, (rows: readonly Row[]) => {
    const winners = new Map<number, number>();
    rows.forEach((row, index) => row.enabled && !winners.has(row.pixelsPerDay) && winners.set(row.pixelsPerDay, index));
    return winners;
  });
  #followedId: string | undefined;
  #followedAt = 0;
  #followTimer = 0;
  /** The selected row as it was when it was selected or applied. */
  #asSelected: Row | undefined;
  #choosing: { id: string; tier: TierName } | undefined;

  /** `scale` is the opener's, if it has one. */
  constructor(
    private readonly host: LitElement,
    private readonly session: Session<'timelineFormats'>,
    subscriptions: Subscriptions,
    private scale: number | undefined,
  ) {
    const window = windowOf(host);
    this.#preview = new Preview(session, subscriptions, () => host.requestUpdate());
    this.#follow();
    void session.service.store.ready.then(() => this.#follow());
    subscriptions.listen<'timeline-view-change'>(session.opener, 'timeline-view-change', ({ detail }) => {
      const isStretched = detail.pixelsPerDay !== this.scale;
      this.scale = detail.pixelsPerDay;
      if (!isStretched) return;
      window.clearTimeout(this.#followTimer);
      const wait = this.#followedAt + LEAST_MILLIS_A_ROW - performance.now();
      if (wait > 0) this.#followTimer = window.setTimeout(() => this.#follow(), wait);
      else this.#follow();
    });
    subscriptions.add(() => window.clearTimeout(this.#followTimer));
    subscriptions.listen<'date-format-apply'>(host, 'date-format-apply', ({ detail }) => {
      const choosing = this.#choosing;
      const row = session.draft.rows.find(({ id }) => id === choosing?.id);
      if (choosing && row?.[choosing.tier]) this.#edit(withTier(row, choosing.tier, { pattern: detail.pattern }));
    });
  }

  willRender(): void {
    const { selected } = this.session.draft;
    if (selected?.id !== this.#asSelected?.id) this.#asSelected = selected;
  }

  columns(): Column<Row>[] {
    const { translate, draft, settings } = this.session;
    return timelineColumns({
      translate,
      hasMiddle: draft.rows.some((row) => row.middle),
      hasFiscalYear: !!settings.fiscalYearStart,
      choosePattern: (tier) => this.#choosePattern(tier),
    });
  }

  /** The opener's present scale and format, at a scale that no other row has. */
  newRow(): Omit<Row, 'id'> {
    const { draft, conventions } = this.session;
    const model =
      this.#activeRow ??
      draft.rows.find((row) => !this.blockersOf(row).length) ??
      timelineFormatFrom('days', conventions.tag);
    let pixelsPerDay = Number((this.scale ?? model.pixelsPerDay).toPrecision(3));
    while (this.#winnersOf(draft.rows).has(pixelsPerDay)) pixelsPerDay = Number((pixelsPerDay * 1.01).toPrecision(3));
    return { ...model, enabled: true, pixelsPerDay };
  }

  blockersOf(row: Row): Note<Row>[] {
    return blockersOf(row, this.session);
  }

  notesOf(row: Row, index: number): Note<Row>[] {
    const { session } = this;
    const winner =
      row.enabled && isScale(row.pixelsPerDay) ? this.#winnersOf(session.draft.rows).get(row.pixelsPerDay) : undefined;
    const isPreviewed = row.id === this.#asSelected?.id && !this.blockersOf(row).length;
    return [
      ...tierNotes(row, session),
      ...scaleNotes(
        row,
        session,
        winner === index ? undefined : winner,
        isPreviewed ? this.#preview.fittingScale(row) : 0,
      ),
      ...(isPreviewed ? [...unitNotes(row, this.#asSelected ?? row, session), ...weekRuleNotes(row, session)] : []),
    ];
  }

  apply(): void {
    const format = (this.#asSelected = this.session.draft.selected);
    if (format) this.scale = format.pixelsPerDay;
    // What Apply itself does to the active row is no stretching, and leaves the selection alone.
    this.#followedId = this.#activeRow?.id;
    if (format) send(this.session.opener, 'timeline-format-apply', { format, pixelsPerDay: format.pixelsPerDay });
  }

  renderHelp(): TemplateResult {
    const { draft, translate } = this.session;
    const { selected, rows } = draft;
    const onMiddle = ({ target }: Event): void =>
      selected && this.#edit(withMiddle(selected, (target as HTMLInputElement).checked));
    const sort = (): void => {
      draft.sort(byScale);
      this.host.requestUpdate();
    };
    return html`<div class="preview" role="img" aria-label=${translate('preview')}>${this.#preview.element}</div>
      <div class="options">
        <label
          ><input
            type="checkbox"
            .checked=${live(!!selected?.middle)}
            ?disabled=${!selected}
            @change=${onMiddle}
          />${translate('middleTier')}</label
        >
        ${renderButtons([['sortByScale', sort, !this.#isSorted(rows)]], translate)}
        <span class="muted">${translate('disableHint')}</span>
      </div>`;
  }

  rendered(): void {
    const { draft, translate } = this.session;
    const { selected } = draft;
    const blocker = selected && this.blockersOf(selected)[0];
    this.#preview.paint(blocker ? undefined : selected, translate(blocker ? 'preview' : 'selectToPreview'));
  }

  /** By the saved table, as the opener finds it. */
  get #activeRow(): Row | undefined {
    return this.scale === undefined ? undefined : this.#finderOf(this.session.savedRows)(this.scale);
  }

  #follow(): void {
    const id = this.#activeRow?.id;
    if (id === this.#followedId) return;
    this.#followedId = id;
    this.#followedAt = performance.now();
    this.session.draft.select(id);
    this.host.requestUpdate();
  }

  #edit(row: Row): void {
    this.session.draft.edit(row);
    this.host.requestUpdate();
  }

  #choosePattern(name: TierName): void {
    const { draft, settings } = this.session;
    const tier = draft.selected?.[name];
    if (!draft.selected || !tier) return;
    this.#choosing = { id: draft.selected.id, tier: name };
    void requestDialog(this.host, 'date-format-request', {
      pattern: tier.pattern,
      settings: {
        ...settings,
        ...(draft.selected.isoWeeks && ISO_WEEK),
        expandsTokens: true,
        tier: isInterval(tier.interval) ? tier : undefined,
      },
    });
  }
}
