import type { TemplateResult } from 'lit';
import type { UserSettings } from '../preferences/settings.js';

/** What a column shows of one row, and how an edit of it makes a new row. */
export type Cell<Row> =
  | { kind: 'text'; value: string; set(value: string): Row }
  | { kind: 'pattern'; value: string; set(value: string): Row; chooser?: { name: string; open(): void } }
  | { kind: 'number'; value: number; set(value: number): Row }
  | { kind: 'flag'; value: boolean; set(value: boolean): Row }
  | {
      kind: 'choice';
      value: string;
      set(value: string): Row;
      options: readonly (readonly [value: string, label: string])[];
    }
  | { kind: 'output'; value: string | TemplateResult };

export interface Column<Row> {
  readonly key: string;
  readonly name: string;
  /** The name in two lines, for a column that is one of a group. */
  readonly heading?: readonly [group: string, title: string];
  /** The least width in pixels at which it reads well. */
  readonly width: number;
  /** Whether it keeps that width where long headings take room from the others. */
  readonly isFirm?: boolean;
  readonly opensGroup?: boolean;
  /** Whether it stays in view for unselected rows where the table is too narrow for all. */
  readonly isSummary?: boolean;
  /** What it shows there in place of its value. */
  samples?(row: Row): readonly string[];
  /** What its value comes to, for the selected row. */
  sample?(row: Row): string | undefined;
  /** Whether its value has no effect in that row. */
  isOff?(row: Row): boolean;
  cell(row: Row, index: number): Cell<Row>;
}

/** Something to tell the user about one row. Only a `blocker` prevents saving. */
export interface Note<Row> {
  readonly level: 'blocker' | 'error' | 'warning' | 'info';
  readonly column: string;
  readonly text: string;
  /** A pattern in three parts, the middle one at fault. */
  readonly excerpt?: readonly [before: string, fault: string, after: string];
  readonly fix?: { readonly value: string; readonly row: Row; readonly settings?: UserSettings };
}
