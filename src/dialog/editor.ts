import type { Messages } from '../messages/catalog.js';
import type { Column, Note } from './column.js';

/** What makes the table editor one dialog or the other. One is made for each opening. */
export interface Editor<Row> {
  readonly title: keyof Messages;
  readonly isModal: boolean;
  /** The key of the column that a new row opens for typing. */
  readonly firstEditor: string;
  columns(): readonly Column<Row>[];
  /** Changes whenever an output cell may, though its row has not. */
  outputVersion?(): number;
  /** The name of a field outside the table, whose `name` attribute is the key by which notes know it. */
  nameOfField?(key: string): string | undefined;
  newRow(): Omit<Row, 'id'>;
  /** What keeps a row from being saved. It is asked of every row at every keystroke, so it must be quick. */
  blockersOf(row: Row): readonly Note<Row>[];
  notesOf(row: Row, index: number): readonly Note<Row>[];
  /** What stands between the table and the buttons. */
  renderHelp(): unknown;
  willRender?(): void;
  rendered?(): void;
  /** Escape, with the focus on this control outside the table. `true` if it ended something, and the dialog stays. */
  escape?(focused: Element): boolean;
  /** Called before OK and Apply save. `false` saves nothing, and keeps the dialog open. */
  prepareApply?(): boolean;
  /** Gives the selected row to the opener. */
  apply(): void;
}
