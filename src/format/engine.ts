import { namesOf } from '../locale/names.js';
import type { Conventions } from './conventions.js';
import { compileParser, type Parser, type ParseSettings } from './parser.js';
import { compileParts, type DateFormatPart } from './parts.js';
import { compilePrinter, type Printer } from './printer.js';
import { withSymbols, type DateFormatSymbols } from './symbols.js';

/** All that a formatter's behaviour depends on. */
export interface Settings extends ParseSettings, Omit<Conventions, 'names'> {
  readonly pattern: string;
  readonly numberFormat?: Intl.NumberFormat;
  readonly symbols?: DateFormatSymbols;
}

/** One state of a formatter, compiled. A setter replaces the whole, so one that throws changes nothing. */
export interface Engine {
  readonly settings: Settings;
  readonly print: Printer;
  readonly parse: Parser;
  readonly split: (time: number) => DateFormatPart[];
}

export function engineOf(settings: Settings): Engine {
  const { pattern, symbols, tag, calendar } = settings;
  const own = { ...settings, names: namesOf(tag, calendar.type) };
  const conventions = symbols ? withSymbols(own, symbols) : own;
  let parser: Parser | undefined;
  let splitter: Engine['split'] | undefined;
  return {
    settings,
    print: compilePrinter(pattern, conventions),
    parse: (text, position) => (parser ??= compileParser(pattern, conventions, settings))(text, position),
    split: (time) => (splitter ??= compileParts(pattern, conventions))(time),
  };
}
