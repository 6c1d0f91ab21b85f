import { GanttTimelineHeader } from '../elements/gantt-timeline-header/gantt-timeline-header.js';
import { dialogLoaders } from '../ui/requests.js';
import { define } from './define.js';

dialogLoaders['timeline-format-request'] = () => import('./timeline-format-dialog.js');
define('gantt-timeline-header', GanttTimelineHeader);

export { GanttTimelineHeader };
export type { TimelineEventMap } from '../ui/events.js';

declare global {
  interface HTMLElementTagNameMap {
    'gantt-timeline-header': GanttTimelineHeader;
  }
}
