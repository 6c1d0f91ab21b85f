import { TimelinePreferences } from '../elements/timeline-preferences/timeline-preferences.js';
import { define } from './define.js';

define('timeline-preferences', TimelinePreferences);

export { TimelinePreferences };

declare global {
  interface HTMLElementTagNameMap {
    'timeline-preferences': TimelinePreferences;
  }
}
