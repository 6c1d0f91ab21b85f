import { isSame, type TimelineFormatRow } from '../../preferences/rows.js';
import type { CalendarSettings } from '../../timeline/settings.js';
import { send, type ViewSource } from '../../ui/events.js';
import type { Mapping } from '../../view/mapping.js';
import type { AxisModel } from './axis-model.js';

/** Tells the host what has changed since it was last told, and who changed it. */
export class Announcer {
  readonly #host: HTMLElement;
  #source: ViewSource = 'resize';
  #told: { mapping: Mapping; settings: CalendarSettings; format: TimelineFormatRow | undefined } | undefined;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Of several sources in one frame, the user counts before the host. */
  note(source: ViewSource): void {
    if (source !== 'resize' && this.#source !== 'user') this.#source = source;
  }

  /** Returns whether it told of a new view. */
  tell(mapping: Mapping, model: AxisModel): boolean {
    const { settings } = model.inputs;
    const told = this.#told;
    const format = model.formatAt(mapping.scale);
    // Under other settings the same range has other intervals, which a host that draws a grid must hear of.
    const isRedivided = !!told && !isSame(settings, told.settings);
    const source = isRedivided && this.#source === 'resize' ? 'host' : this.#source;
    this.#told = { mapping, settings, format };
    this.#source = 'resize';
    if (told && !isSame(format, told.format)) send(this.#host, 'timeline-format-change', { format });
    if (!isRedivided && told?.mapping.equals(mapping)) return false;
    const { start, end, scale: pixelsPerDay } = mapping;
    send(this.#host, 'timeline-view-change', { start, end, pixelsPerDay, source });
    return true;
  }
}
