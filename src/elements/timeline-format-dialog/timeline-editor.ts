import { html, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { timelineFormatFrom } from '../../preferences/predefined-timeline.js';
import { isInterval, isScale } from '../../preferences/read-row.js';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import { memoize } from '../../time/memoize.js';
import { ISO_WEEK } from '../../time/week.js';
import type { WorkingTime } from '../../time/working-time.js';
import { activeFormatFinder, servingScale, type TierName } from '../../timeline/format.js';
import { renderButtons } from '../../dialog/buttons.js';
import type { Column, Note } from '../../dialog/column.js';
import type { Editor } from '../../dialog/editor.js';
import type { InnerSettings, Session } from '../../dialog/session.js';
import { Subscriptions } from '../../ui/dom.js';
import { send } from '../../ui/events.js';
import { requestDialog, SHOWN_TIME } from '../../ui/requests.js';
import { timelineColumns } from './columns.js';
import { Preview } from './preview.js';
import { blockersOf, scaleNotes, tierNotes, unitNotes, weekRuleNotes } from './row-notes.js';
import { sampleLabels } from './sample-labels.js';
import { spreadPatterns } from './spread-patterns.js';
import { TierDetails } from './tier-details.js';
import { TierEdits, withTier } from './tier-edits.js';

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
  readonly #edits: TierEdits;
  readonly #details: TierDetails;
  readonly #finderOf = memoize(1, (shown: WorkingTime | undefined) =>
    memoize(1, (rows: readonly Row[]) => activeFormatFinder(rows, shown)),
  );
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
  readonly #untilFollowing = new Subscriptions();
  #choosing: { id: string; tier: TierName } | undefined;

  /** `scale` is the opener's, if it has one. */
  constructor(
    private readonly host: LitElement,
    private readonly session: Session<'timelineFormats'>,
    subscriptions: Subscriptions,
    private scale: number | undefined,
  ) {
    this.#preview = new Preview(session, subscriptions, () => host.requestUpdate());
    this.#edits = new TierEdits(session);
    this.#details = new TierDetails(host, session);
    this.#follow();
    void session.service.store.ready.then(() => this.#follow());
    subscriptions.listen<'timeline-view-change'>(session.opener, 'timeline-view-change', ({ detail }) => {
      const isStretched = detail.pixelsPerDay !== this.scale;
      this.scale = detail.pixelsPerDay;
      if (!isStretched) return;
      this.#untilFollowing.end();
      const wait = this.#followedAt + LEAST_MILLIS_A_ROW - performance.now();
      if (wait > 0) this.#untilFollowing.wait(host, wait, () => this.#follow());
      else this.#follow();
    });
    subscriptions.add(() => this.#untilFollowing.end());
    subscriptions.listen<'date-format-apply'>(host, 'date-format-apply', ({ detail }) => {
      const choosing = this.#choosing;
      const row = session.draft.rows.find(({ id }) => id === choosing?.id);
      if (choosing && row?.[choosing.tier]) this.#edit(withTier(row, choosing.tier, { pattern: detail.pattern }));
    });
  }

  willRender(): void {
    if (this.session.draft.selected?.id !== this.#edits.original?.id) this.#edits.startFromSelection();
  }

  columns(): Column<Row>[] {
    const { translate, draft, settings, conventions } = this.session;
    const samplesOf = memoize(1, (row: Row) =>
      this.blockersOf(row).length
        ? { upper: [], lowest: [], byTier: {} }
        : sampleLabels(row, conventions, translate('dateParseError')),
    );
    return timelineColumns({
      translate,
      edits: this.#edits,
      periods: conventions.periods,
      samplesOf,
      hasMiddle: draft.rows.some((row) => row.middle),
      hasFiscalYear: !!settings.fiscalYearStart,
      choosePattern: (tier) => this.#choosePattern(tier),
    });
  }

  nameOfField(key: string): string | undefined {
    return this.#details.nameOf(key);
  }

  escape(): boolean {
    return this.#details.escape();
  }

  /** The opener's present scale and format, at a scale that no other row has. */
  newRow(): Omit<Row, 'id'> {
    const { draft, conventions } = this.session;
    const model =
      this.#activeRow ??
      draft.rows.find((row) => !this.blockersOf(row).length) ??
      timelineFormatFrom('days', conventions.tag);
    // With time hidden, a row may serve only from more than its own scale.
    const factor = servingScale(model, conventions.shown) / model.pixelsPerDay;
    let pixelsPerDay = Number((this.scale === undefined ? model.pixelsPerDay : this.scale / factor).toPrecision(3));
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
    const isPreviewed = row.id === this.#edits.original?.id && !this.blockersOf(row).length;
    return [
      ...tierNotes(row, session),
      ...scaleNotes(
        row,
        session,
        winner === index ? undefined : winner,
        isPreviewed ? this.#preview.fittingScale(row) : 0,
      ),
      ...(isPreviewed ? [...unitNotes(row, this.#edits.original ?? row, session), ...weekRuleNotes(row, session)] : []),
    ];
  }

  apply(): void {
    const { draft, opener, conventions } = this.session;
    const format = draft.selected;
    const applied = format && { format, pixelsPerDay: servingScale(format, conventions.shown) };
    this.#edits.startFromSelection();
    if (applied) this.scale = applied.pixelsPerDay;
    // What Apply itself does to the active row is no stretching, and leaves the selection alone.
    this.#followedId = this.#activeRow?.id;
    if (applied) send(opener, 'timeline-format-apply', applied);
  }

  renderHelp(): TemplateResult {
    const { draft, translate } = this.session;
    const { selected, rows } = draft;
    const onMiddle = (): void =>
      selected &&
      this.#edit(selected.middle ? this.#edits.withoutThirdTier(selected) : this.#edits.withThirdTier(selected));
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
        ${this.#details.render(selected ? [...this.blockersOf(selected), ...tierNotes(selected, this.session)] : [])}
      </div>
      <div class="options">
        ${renderButtons([['sortByScale', sort, !this.#isSorted(rows)]], translate)}
        <span class="muted">${translate('disableHint')}</span>
      </div>`;
  }

  rendered(): void {
    const { draft, translate } = this.session;
    const { selected } = draft;
    spreadPatterns(this.host.renderRoot);
    const blocker = selected && this.blockersOf(selected)[0];
    this.#preview.paint(blocker ? undefined : selected, translate(blocker ? 'preview' : 'selectToPreview'));
  }

  /** By the saved table, as the opener finds it. */
  get #activeRow(): Row | undefined {
    const { savedRows, service, openerSettings } = this.session;
    if (this.scale === undefined) return undefined;
    return this.#finderOf(openerSettings[SHOWN_TIME]?.(service.settings))(savedRows)(this.scale);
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
    const { draft, conventions } = this.session;
    const tier = draft.selected?.[name];
    if (!draft.selected || !tier) return;
    this.#choosing = { id: draft.selected.id, tier: name };
    const weekRule = draft.selected.isoWeeks ? ISO_WEEK : conventions.week;
    const settings: InnerSettings = {
      ...this.session.settings,
      ...weekRule,
      weekRule,
      expandsTokens: true,
      tier: isInterval(tier.interval) ? tier : undefined,
    };
    void requestDialog(this.host, 'date-format-request', { pattern: tier.pattern, settings });
  }
}
