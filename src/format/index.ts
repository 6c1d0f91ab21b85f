export type { DateFormatCalendar } from './calendar-settings.js';
export { DateFormat, SimpleDateFormat } from './date-format.js';
export type { DateFormatPart } from './print/parts.js';
export { PatternError } from './pattern.js';
export { FieldPosition, ParseError, ParsePosition } from './positions.js';
export { DateFormatSymbols } from './symbols.js';
