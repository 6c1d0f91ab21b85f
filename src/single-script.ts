export * from './format/index.js';
export * from './index.js';
export { timelineIntervals, workingCalendar } from './timeline/index.js';
