import { DateFormatDialog } from '../elements/date-format-dialog/date-format-dialog.js';
import { define } from './define.js';

define('date-format-dialog', DateFormatDialog);

export { DateFormatDialog };
export { requestDateFormat } from '../ui/request-date-format.js';
export type { TimelineEventMap } from '../ui/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'date-format-dialog': DateFormatDialog;
  }
}
