import { namesOf } from '../locale/names.js';
import { lazy } from '../time/memoize.js';
import type { Conventions } from './conventions.js';
import { compileParser, type Parser, type ParseSettings } from './parse/parser.js';
import { compileParts, type DateFormatPart } from './print/parts.js';
import { compilePrinter, type Printer } from './print/printer.js';
import { withStencil } from './print/stencil.js';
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
  const parser = lazy(() => compileParser(pattern, conventions, settings));
  const splitter = lazy(() => compileParts(pattern, conventions));
  return {
    settings,
    print: withStencil(compilePrinter(pattern, conventions), pattern, conventions),
    parse: (text, position) => parser()(text, position),
    split: (time) => splitter()(time),
  };
}
