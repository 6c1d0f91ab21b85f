import { TimelineGrid } from '../elements/timeline-grid/timeline-grid.js';
import { define } from './define.js';

define('timeline-grid', TimelineGrid);

export { TimelineGrid };

declare global {
  interface HTMLElementTagNameMap {
    'timeline-grid': TimelineGrid;
  }
}
