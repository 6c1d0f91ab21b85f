import { memoize } from '../time/memoize.js';
import { merge, weave } from './merge.js';
import { frozenCopy } from './read-row.js';
import { isSame, MAX_ROWS, newId, TABLE_NAMES, type RowOf, type StoredRow, type TableName } from './rows.js';
import { predefinedRows, type Contents } from './stored-form.js';
import { PREDEFINED_IDS, type Table } from './table.js';

const MAX_UNDO_STEPS = 200;

interface State {
  /** The saved table that `rows` is an edit of. */
  readonly base: readonly StoredRow[];
  readonly rows: readonly StoredRow[];
  readonly selectedId: string | undefined;
  /** What an import brought beside this table, to be saved with it. */
  readonly imported?: Partial<Contents>;
  /** The saved tables at the time of that import. */
  readonly importedOver?: Contents;
}

function rebased(state: State, base: readonly StoredRow[]): State {
  return { ...state, base, rows: merge(state.base, state.rows, base) };
}

/** One table while a dialog edits it: its rows, the selection, and the way back. */
export class Draft<Name extends TableName> {
  table: Table<Name>;
  #state: State;
  #allSaved: Contents | undefined;
  #past: State[] = [];
  #future: State[] = [];
  /** Changes in a row with the same label, such as the keystrokes in one cell, are one step to undo. */
  #stepLabel: string | undefined;

  readonly #selectedIndexOf = memoize(1, ({ rows, selectedId }: State) =>
    rows.findIndex(({ id }) => id === selectedId),
  );

  constructor(table: Table<Name>, saved: readonly StoredRow[]) {
    this.table = table;
    this.#state = { base: saved, rows: saved, selectedId: undefined };
  }

  get storedRows(): readonly StoredRow[] {
    return this.#state.rows;
  }

  get rows(): readonly RowOf[Name][] {
    return this.table.wholeRows(this.#state.rows);
  }

  /** -1 with no selection. */
  get selectedIndex(): number {
    return this.#selectedIndexOf(this.#state);
  }

  get selected(): RowOf[Name] | undefined {
    return this.rows[this.selectedIndex];
  }

  get isFull(): boolean {
    return this.#state.rows.length >= MAX_ROWS;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  get canRestore(): boolean {
    const intact = this.#state.rows.filter((_, index) => !this.isChanged(index));
    return intact.length < PREDEFINED_IDS[this.table.name].length;
  }

  /** Whether the user added or changed the row: an untouched predefined row is stored as its id alone. */
  isChanged(index: number): boolean {
    return Object.keys(this.#state.rows[index] ?? {}).length > 1;
  }

  select(id: string | undefined): void {
    if (id !== this.#state.selectedId) this.endStep();
    this.#state = { ...this.#state, selectedId: id };
  }

  edit(row: RowOf[Name], stepLabel?: string): void {
    const copy = frozenCopy(row) as RowOf[Name];
    const rows = this.#state.rows.map((old) => (old.id === row.id ? this.table.stored(copy, old) : old));
    this.#change(rows, this.#state.selectedId, stepLabel);
  }

  move(by: 1 | -1): void {
    const rows = [...this.#state.rows];
    const from = this.selectedIndex;
    if (!rows[from] || !rows[from + by]) return;
    rows.splice(from + by, 0, ...rows.splice(from, 1));
    this.#change(rows);
  }

  /** Adds a row of the user's own just above the selected one, or last, and selects it. */
  insert(values: Omit<RowOf[Name], 'id'>): void {
    const row = frozenCopy({ ...values, id: newId() }) as StoredRow;
    const rows = [...this.#state.rows];
    rows.splice(this.selectedIndex < 0 ? rows.length : this.selectedIndex, 0, row);
    this.#change(rows, row.id);
  }

  /** Leaves no selection, so that OK cannot apply a row that the user never chose. */
  delete(): void {
    this.#change(this.#state.rows.filter(({ id }) => id !== this.#state.selectedId));
    this.select(undefined);
  }

  restore(): void {
    const { rows, selectedId } = this.#settled();
    const reset = rows.map((row) => (PREDEFINED_IDS[this.table.name].includes(row.id) ? { id: row.id } : row));
    this.#change(weave(reset, predefinedRows(this.table.name)), selectedId);
  }

  sort(compare: (a: RowOf[Name], b: RowOf[Name]) => number): void {
    this.#change([...this.#state.rows].sort((a, b) => compare(this.table.whole(a), this.table.whole(b))));
  }

  /** One step, which replaces this table if `contents` has it and holds the rest until the draft is saved. */
  import(contents: Partial<Contents>): void {
    this.endStep();
    this.#change(contents[this.table.name] ?? this.#state.rows, this.#state.selectedId, 'import');
    this.#state = { ...this.#state, imported: { ...this.#imported(), ...contents }, importedOver: this.#allSaved };
    this.endStep();
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  endStep(): void {
    this.#stepLabel = undefined;
  }

  /** Takes back the step that is still open, if there is one. */
  abandonStep(): void {
    if (this.#stepLabel !== undefined) this.#travel(this.#past, []);
  }

  /** Takes in what was saved elsewhere, and keeps the draft's own edits. With `allSaved`, so does an imported table. */
  rebase(saved: readonly StoredRow[], allSaved?: Contents): void {
    this.#allSaved = allSaved;
    if (saved !== this.#state.base) this.#state = rebased(this.#state, saved);
  }

  /** What saving the draft would change. */
  changes(rows = this.#settled().rows): Partial<Contents> {
    return { ...this.#imported(), [this.table.name]: rows };
  }

  /** The changes to save. From here on the draft starts from them. */
  finish(): Partial<Contents> {
    const { rows, selectedId } = this.#settled();
    const changes = this.changes(rows);
    this.#state = { base: rows, rows, selectedId };
    [this.#past, this.#future] = [[], []];
    this.endStep();
    return changes;
  }

  #imported(): Partial<Contents> {
    const { importedOver } = this.#state;
    const imported = { ...this.#state.imported };
    for (const name of TABLE_NAMES) {
      if (imported[name] && importedOver && this.#allSaved)
        imported[name] = merge(importedOver[name], imported[name], this.#allSaved[name]);
    }
    return imported;
  }

  // A row keeps its id while its key is being typed, so that typing the old key back undoes the change.
  #settled(): Omit<State, 'base'> {
    const rows = this.#state.rows.map((row) => this.table.settled(row));
    return { rows, selectedId: rows[this.selectedIndex]?.id };
  }

  #change(rows: readonly StoredRow[], selectedId = this.#state.selectedId, stepLabel?: string): void {
    const isNewStep = stepLabel === undefined || stepLabel !== this.#stepLabel;
    if (stepLabel === undefined && isSame(rows, this.#state.rows)) return;
    if (isNewStep) this.#past = [...this.#past.slice(1 - MAX_UNDO_STEPS), this.#state];
    this.#future = [];
    this.#stepLabel = stepLabel;
    this.#state = { ...this.#state, rows, selectedId };
  }

  #travel(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state);
    this.#state = rebased(state, this.#state.base);
    this.endStep();
  }
}
