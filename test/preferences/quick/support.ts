import { notedRows, saveNoted } from '../../../src/preferences/noted-rows.js';
import { slotsOf } from '../../../src/preferences/quick/bands.js';
import { Gauge } from '../../../src/preferences/quick/gauge.js';
import { kindOf } from '../../../src/preferences/quick/kinds.js';
import { labelChoices } from '../../../src/preferences/quick/label-choices.js';
import { standingOffers } from '../../../src/preferences/quick/offers.js';
import { relabel } from '../../../src/preferences/quick/relabel.js';
import { tick } from '../../../src/preferences/quick/tick.js';
import { untick } from '../../../src/preferences/quick/untick.js';
import { PreferencesService } from '../../../src/preferences/service.js';
import { axisConventionsOf } from '../../../src/timeline/settings.js';
import { tracksOf } from '../../../src/timeline/track.js';

/** A Wednesday afternoon in week 52. */
export const TIME = Date.UTC(2026, 11, 23, 15);

export const tier = (unit, pattern, more = {}) => ({
  unit,
  interval: 1,
  pattern,
  align: 'left',
  tickLines: true,
  ...more,
});

export function row(id, pixelsPerDay, top, second, third = undefined) {
  const tiers = third ? { top, middle: second, bottom: third } : { top, bottom: second };
  return { id, enabled: true, divider: true, pixelsPerDay, ...tiers };
}

/** A table and the menu's edits of it, each saved and read back. Every letter is 7 px wide. */
export class Plan {
  constructor(settings = {}, timelineFormats = undefined) {
    this.service = new PreferencesService({
      locale: 'en-US',
      ...(timelineFormats && { defaults: { timelineFormats } }),
    });
    this.conventions = axisConventionsOf({ locale: 'en-US', timeZone: 'UTC', ...settings });
    this.gauge = new Gauge(this.conventions, (text) => 7 * text.length);
  }

  get rows() {
    return notedRows(this.service, this.conventions.tag);
  }

  get stored() {
    return this.service.store.contents.timelineFormats;
  }

  edit(change) {
    void saveNoted(this.service, this.conventions.tag, { rows: change(this.rows, this.gauge) }).saved;
    return this;
  }

  lineOf(format, conventions = this.conventions) {
    return tracksOf(format, conventions, '').map((track) => track.intervalAt(TIME)?.label);
  }

  /** How each row reads at `TIME`, from the top. */
  read(settings = undefined) {
    const conventions = settings ? axisConventionsOf({ timeZone: 'UTC', ...settings }) : this.conventions;
    return Object.fromEntries(
      notedRows(this.service, conventions.tag).map((format) => [
        format.id,
        this.lineOf(format, conventions).join(' / '),
      ]),
    );
  }

  /** The rows that read otherwise after `body`. */
  changedBy(body) {
    const before = this.read();
    body(this);
    return Object.fromEntries(Object.entries(this.read()).filter(([id, line]) => line !== before[id]));
  }

  target(rowId, slot, scale = undefined) {
    const format = this.rows.find(({ id }) => id === rowId);
    return { rowId, index: slotsOf(format).indexOf(slot), scale: scale ?? format.pixelsPerDay };
  }

  relabelled(rowId, slot, label, scale = undefined) {
    const choice = typeof label === 'string' ? this.gauge.label(label) : label;
    return relabel(this.rows, this.target(rowId, slot, scale), choice, this.gauge);
  }

  label(rowId, slot, label, scale = undefined) {
    return this.edit(() => this.relabelled(rowId, slot, label, scale));
  }

  choices(rowId, slot) {
    const format = this.rows.find(({ id }) => id === rowId);
    const textOf = (band) => this.lineOf({ ...format, [slot]: band })[slotsOf(format).indexOf(slot)];
    return labelChoices(this.rows, this.target(rowId, slot), this.gauge, textOf).map((choice) => ({
      ...choice,
      text: textOf(choice.outcome),
    }));
  }

  tick(kind, active = undefined) {
    const offer = standingOffers(this.gauge, true).find(({ steps }) => kindOf(steps[0]) === kind);
    return this.edit((rows, gauge) => tick(rows, offer, active, gauge));
  }

  untick(kind, rowId) {
    return this.edit((rows, gauge) => untick(rows, kind, rowId, gauge));
  }
}
