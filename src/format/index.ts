export { SimpleDateFormat } from './date-format.js';
export { PatternError } from './pattern.js';
export { FieldPosition, ParsePosition } from './positions.js';
