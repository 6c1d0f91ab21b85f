import { isScale } from '../../preferences/read-row.js';
import { AnsweringController } from '../../dialog/answering.js';
import { TableDialog } from '../../dialog/table-dialog.js';
import type { OpenerSettings } from '../../ui/events.js';
import { styles } from './styles.js';
import { TimelineEditor } from './timeline-editor.js';

/**
 * A movable dialog in which users edit the table that says which format serves at which scale. It answers
 * `timeline-format-request`.
 *
 * @tag timeline-format-dialog
 * @fires {TimelineEventMap['timeline-format-apply']} timeline-format-apply - The user applied a row after `show()`. After a request, the requester gets it instead. It does not bubble.
 * @fires {TimelineEventMap['date-format-request']} date-format-request - Asks for a pattern. Cancel it to show your own dialog.
 * @fires {Event} close - It closed, however that came about. It does not bubble.
 * @fires {TimelineEventMap['preferences-error']} preferences-error - The formats could not be loaded or saved.
 * @csspart dialog - The box.
 * @csspart title - The title bar.
 * @csspart table - The table.
 * @csspart button - Each button.
 * @cssprop [--timeline-font-size=12px] - The size of the preview's labels.
 */
export class TimelineFormatDialog extends TableDialog<'timelineFormats'> {
  static override styles = styles;

  constructor() {
    super('timelineFormats');
    new AnsweringController(this, 'timeline-format-request', false, (requester, { pixelsPerDay, settings }) =>
      this.#open(requester, pixelsPerDay, settings),
    );
  }

  /** Opens it with no header, to manage the table. */
  override show(): void {
    this.#open(this);
  }

  #open(opener: Element, scale?: number, settings?: OpenerSettings): void {
    if (!isScale(scale ?? 1)) throw new RangeError(`Invalid pixelsPerDay: ${scale} is no positive number`);
    this.begin(
      opener,
      settings ?? {},
      (session, subscriptions) => new TimelineEditor(this, session, subscriptions, scale ?? undefined),
    );
  }
}
