import { SECOND } from '../../time/instant.js';
import { AnsweringController } from '../../dialog/answering.js';
import { TableDialog } from '../../dialog/table-dialog.js';
import type { OpenerSettings } from '../../ui/events.js';
import { windowOf } from '../../ui/page.js';
import { DateEditor } from './date-editor.js';
import { styles } from './styles.js';

/**
 * A modal dialog in which users pick and edit date patterns. It answers `date-format-request`.
 *
 * @tag date-format-dialog
 * @fires {TimelineEventMap['date-format-apply']} date-format-apply - The user applied a valid pattern after `show(pattern)`. After a request, the requester gets it instead. It does not bubble.
 * @fires {Event} close - It closed, however that came about. It does not bubble.
 * @fires {TimelineEventMap['preferences-error']} preferences-error - The formats could not be loaded or saved.
 * @csspart dialog - The box.
 * @csspart title - The title bar.
 * @csspart table - The table.
 * @csspart button - Each button.
 */
export class DateFormatDialog extends TableDialog<'dateFormats'> {
  static override styles = styles;

  constructor() {
    super('dateFormats');
    new AnsweringController(this, 'date-format-request', true, (requester, { pattern, settings }) =>
      this.#open(requester, pattern, settings),
    );
  }

  /** Opens it with the row of this pattern selected, added if need be. With no pattern it only manages the table. */
  override show(pattern?: string): void {
    this.#open(this, pattern);
  }

  #open(opener: Element, pattern: string | undefined, settings?: OpenerSettings): void {
    if (typeof (pattern ?? '') !== 'string') throw new TypeError(`Invalid pattern: ${String(pattern)} is no string`);
    this.begin(opener, settings ?? {}, (session, subscriptions) => {
      const view = windowOf(this);
      const clock = view.setInterval(() => this.requestUpdate(), SECOND);
      subscriptions.add(() => view.clearInterval(clock));
      return new DateEditor(this, session, pattern ?? undefined);
    });
  }
}
