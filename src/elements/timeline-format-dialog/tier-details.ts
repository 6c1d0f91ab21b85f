import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Note } from '../../dialog/column.js';
import type { Session } from '../../dialog/session.js';
import type { TimelineFormatRow } from '../../preferences/rows.js';
import { isClockUnit, TIER_NAMES, type Tier, type TierName } from '../../timeline/format.js';
import { isWallTime } from '../../timeline/from.js';
import { withTier } from './tier-edits.js';

type Row = TimelineFormatRow;

const LONGEST_FROM = 40;

/** Takes `2027-1-13 6:00` too. What is no wall time stays as it is, to be marked. */
function readTyped(text: string): string | undefined {
  const plain = text.normalize('NFKC').trim();
  const padded = plain.replace(/\s+|t/i, 'T').replace(/(?<!\d)\d(?!\d)/g, '0$&');
  return isWallTime(padded) ? padded : plain || undefined;
}

/** The rarer fields of the selected row's tiers, for which the table has no room. */
export class TierDetails {
  /** The field that is being typed in. */
  #typed: { name: TierName; text: string } | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly session: Session<'timelineFormats'>,
  ) {}

  /** The name of the field that notes know by this key. */
  nameOf(key: string): string | undefined {
    const name = TIER_NAMES.find((each) => key === `${each}.from`);
    return name && this.#nameOf(name, 'countFrom');
  }

  render(notes: readonly Note<Row>[]): TemplateResult[] {
    const row = this.session.draft.selected;
    const names = TIER_NAMES.filter((name) => name !== 'middle' || row?.middle);
    return names.map((name) =>
      this.#renderTier(
        name,
        row,
        notes.find(({ column }) => column === `${name}.from`),
      ),
    );
  }

  /** Takes back what was typed, if anything was. */
  escape(): boolean {
    if (!this.#typed) return false;
    this.#typed = undefined;
    this.session.draft.abandonStep();
    this.host.requestUpdate();
    return true;
  }

  #renderTier(name: TierName, row: Row | undefined, note: Note<Row> | undefined): TemplateResult {
    const { translate } = this.session;
    const tier = row?.[name];
    const hasOtherShown = TIER_NAMES.some((other) => other !== name && row?.[other] && !row[other].hidden);
    const typed = this.#typed;
    const isAsTyped = typed?.name === name && readTyped(typed.text) === tier?.from;
    const onHide = ({ target }: Event): void =>
      this.#edit(name, { hidden: (target as HTMLInputElement).checked || undefined });
    const onType = ({ target }: Event): void => {
      this.#typed = { name, text: (target as HTMLInputElement).value };
      this.#edit(name, { from: readTyped(this.#typed.text) }, `${name}.from`);
    };
    return html`<div class="tier ${note?.level ?? ''}">
      <b>${translate(name)}</b>
      <label>
        <input
          type="checkbox"
          aria-label=${this.#nameOf(name, 'hiddenTier')}
          .checked=${live(!!tier?.hidden)}
          ?disabled=${!tier?.hidden && !hasOtherShown}
          @change=${onHide}
        />${translate('hiddenTier')}
      </label>
      <label>
        ${translate('countFrom')}
        <input
          type="text"
          name="${name}.from"
          dir="ltr"
          autocomplete="off"
          spellcheck="false"
          maxlength=${LONGEST_FROM}
          aria-label=${this.#nameOf(name, 'countFrom')}
          aria-invalid=${note?.level === 'blocker'}
          aria-describedby="notes"
          title=${translate('fromHint')}
          placeholder=${tier ? translate(isClockUnit(tier.unit) ? 'timePlaceholder' : 'datePlaceholder') : nothing}
          ?disabled=${!tier || (tier.unit === 'periods' && !note)}
          .value=${live((isAsTyped ? typed.text : tier?.from?.replace(/(\d)T(\d)/, '$1 $2')) ?? '')}
          @input=${onType}
          @blur=${this.#onLeave}
        />
      </label>
    </div>`;
  }

  #nameOf(name: TierName, field: 'countFrom' | 'hiddenTier'): string {
    const { translate } = this.session;
    return translate('tierColumn', { tier: translate(name), column: translate(field) });
  }

  #edit(name: TierName, changes: Partial<Tier>, stepLabel?: string): void {
    const { draft } = this.session;
    if (draft.selected) draft.edit(withTier(draft.selected, name, changes), stepLabel);
    this.host.requestUpdate();
  }

  readonly #onLeave = (): void => {
    this.#typed = undefined;
    this.session.draft.endStep();
    this.host.requestUpdate();
  };
}
