import { TimelineFormatDialog } from '../elements/timeline-format-dialog/timeline-format-dialog.js';
import { dialogLoaders } from '../ui/requests.js';
import { define } from './define.js';

dialogLoaders['date-format-request'] = () => import('./date-format-dialog.js');
define('timeline-format-dialog', TimelineFormatDialog);

export { TimelineFormatDialog };
export type { TimelineEventMap } from '../ui/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'timeline-format-dialog': TimelineFormatDialog;
  }
}
