export * from './format/index.js';
export * from './index.js';
export { timelineIntervals } from './timeline/index.js';
