import { dependsOnZone } from '../../time/iso.js';
import { systemZone, zoneOf, type Zone } from '../../time/zone.js';
import { warnerFor } from '../../ui/warnings.js';
import type { Bounds } from '../../view/limits.js';
import { SETTINGS, type SettingName, type Values } from './settings.js';

const PAIRS = [
  ['min', 'max'],
  ['minPixelsPerDay', 'maxPixelsPerDay'],
] as const;

/** What a host has set. A value that makes no sense gets one warning, and the last good one stays. */
export class Options {
  values: Values = {};
  /** The last bounds that were in order. */
  bounds: Bounds = {};
  readonly warn = warnerFor('gantt-timeline-header');
  readonly #inputs = new Map<SettingName, unknown>();
  #conflict: string | undefined;

  get zone(): Zone {
    const { timeZone } = this.values;
    return timeZone ? zoneOf(timeZone) : systemZone();
  }

  /** A number as it was read, and anything else as it was given. */
  get(name: SettingName): unknown {
    const value = (name in this.bounds ? (this.bounds as Values) : this.values)[name];
    return typeof value === 'object' ? this.#inputs.get(name) : value;
  }

  /** Tells whether the input was good. Nothing at all is good, and stands for the default. */
  set(name: SettingName, input: unknown): boolean {
    const { values } = this;
    // A framework sets the same long list again in each of its renderings.
    if (typeof values[name] === 'object' && input === this.#inputs.get(name)) return true;
    if (!this.#read(name, input === null || input === '' ? undefined : input)) return false;
    // Wall times mean other instants in another zone.
    if (this.values.timeZone !== values.timeZone) for (const entry of this.#inputs) this.#read(...entry);
    this.#adoptBounds();
    return true;
  }

  /** Called later than `set`: a host that sets both bounds may pass through a reversed pair on its way. */
  warnOfConflict(): void {
    if (this.#conflict) this.warn('bounds', `keeps its last bounds: ${this.#conflict}`);
  }

  #read(name: SettingName, input: unknown): boolean {
    let value: unknown;
    try {
      const warn = (text: string): void => this.warn(name, text);
      if (input !== undefined) value = SETTINGS[name].read(input, { name, zone: this.zone, warn });
    } catch (error) {
      const shown = typeof input === 'object' ? '' : ` "${String(input)}"`;
      this.warn(name, `ignores ${name}${shown}: ${(error as Error).message}`);
      return false;
    }
    if (value !== this.values[name]) this.values = { ...this.values, [name]: value };
    // A host may go on to change its `Date`.
    this.#inputs.set(name, typeof value === 'number' && !dependsOnZone(input) ? value : input);
    return true;
  }

  #adoptBounds(): void {
    this.#conflict = undefined;
    for (const [least, most] of PAIRS) {
      const [low, high] = [this.values[least], this.values[most]];
      const difference = (high ?? Infinity) - (low ?? -Infinity);
      // One fixed scale makes sense; a range of no length does not.
      if (difference < 0 || (!difference && least === 'min')) {
        this.#conflict = `${least} ${String(this.#inputs.get(least))} is not below ${most} ${String(this.#inputs.get(most))}`;
      } else if (low !== this.bounds[least] || high !== this.bounds[most]) {
        this.bounds = { ...this.bounds, [least]: low, [most]: high };
      }
    }
  }
}
