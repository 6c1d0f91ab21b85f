import { memoize } from '../time/memoize.js';
import type { TierName } from '../timeline/format.js';
import { weave } from './merge.js';
import { isPatternWritten } from './noted-rows.js';
import { rebaseChanges, rebaseRows } from './rebase.js';
import {
  frozenCopy,
  isSame,
  MAX_ROWS,
  newId,
  TABLE_NAMES,
  withoutNotes,
  type RowOf,
  type StoredRow,
  type TableName,
} from './rows.js';
import type { UserSettings } from './settings.js';
import { DEFAULTS, withChanges, type Contents } from './stored-form.js';
import type { Table } from './table.js';

const MAX_UNDO_STEPS = 200;

interface State {
  /** The saved table that `rows` is an edit of. */
  readonly base: readonly StoredRow[];
  readonly rows: readonly StoredRow[];
  readonly selectedId: string | undefined;
  /** What is to be saved beside this table: the settings, or the other table after an import or Reset All. */
  readonly beside?: Partial<Contents>;
  /** All that was saved when that was chosen. */
  readonly besideOver?: Contents;
}

function rebased(state: State, base: readonly StoredRow[]): State {
  return { ...state, base, rows: rebaseRows(state.base, state.rows, base) };
}

/** One table while a dialog edits it: its rows, the selection, and the way back. */
export class Draft<Name extends TableName> {
  table: Table<Name>;
  #state: State;
  #allSaved: Contents;
  #past: State[] = [];
  #future: State[] = [];
  /** Changes in a row with the same label, such as the keystrokes in one cell, are one step to undo. */
  #stepLabel: string | undefined;

  readonly #selectedIndexOf = memoize(1, ({ rows, selectedId }: State) =>
    rows.findIndex(({ id }) => id === selectedId),
  );

  readonly #sameSettings = memoize(1, (text: string) => Object.freeze(JSON.parse(text) as UserSettings));

  constructor(table: Table<Name>, saved: readonly StoredRow[], allSaved = DEFAULTS) {
    this.table = table;
    this.#allSaved = allSaved;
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
    return intact.length < this.#defaultRows.length;
  }

  get canResetAll(): boolean {
    const contents = withChanges(this.#allSaved, this.changes(this.#state.rows));
    const isDefault = (name: TableName): boolean =>
      isSame(contents[name].map(withoutNotes), this.table.defaults[name].map(withoutNotes));
    return !TABLE_NAMES.every(isDefault) || !isSame(contents.settings, {});
  }

  /** The user's settings as saving the draft would leave them. The same object until they change. */
  get settings(): UserSettings {
    const settings = this.#beside().settings;
    return settings ? this.#sameSettings(JSON.stringify(settings)) : this.#allSaved.settings;
  }

  get #defaultRows(): readonly StoredRow[] {
    return this.table.defaults[this.table.name];
  }

  /** Whether the user added or changed the row. */
  isChanged(index: number): boolean {
    const row = this.#state.rows[index];
    const predefined = row && this.table.defaultRow(row.id);
    return !!row && !(predefined && isSame(withoutNotes(row), withoutNotes(predefined)));
  }

  /** Whether the user wrote that tier's pattern. A predefined one is not theirs, nor one that the menu chose. */
  isWritten(id: string, tier: TierName): boolean {
    const row = this.#state.rows.find((each) => each.id === id);
    return !!row && isPatternWritten(this.table.noted(row), tier);
  }

  select(id: string | undefined): void {
    if (id !== this.#state.selectedId) this.endStep();
    this.#state = { ...this.#state, selectedId: id };
  }

  edit(row: RowOf[Name], stepLabel?: string): void {
    const rows = this.#state.rows.map((old) => (old.id === row.id ? this.table.stored(row, old) : old));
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
  insert(values: Omit<RowOf[Name], 'id'> & { readonly id?: string }): void {
    const rows = [...this.#state.rows];
    // A copy's labels go on following the locale, as its original's do.
    const original = rows.find(({ id }) => id === values.id);
    const earlier = original && withoutNotes(this.table.noted(original));
    const row = this.table.stored({ ...values, id: newId() } as RowOf[Name], earlier);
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
    const reset = rows.map((row) => this.table.defaultRow(row.id) ?? row);
    this.#change(weave(reset, this.#defaultRows), selectedId);
  }

  sort(compare: (a: RowOf[Name], b: RowOf[Name]) => number): void {
    this.#change([...this.#state.rows].sort((a, b) => compare(this.table.whole(a), this.table.whole(b))));
  }

  /** One step, which replaces this table if `contents` has it and holds the rest until the draft is saved. */
  import(contents: Partial<Contents>): void {
    this.endStep();
    this.#change(contents[this.table.name] ?? this.#state.rows, this.#state.selectedId, 'import');
    this.#state = { ...this.#state, beside: { ...this.#beside(), ...contents }, besideOver: this.#allSaved };
    this.endStep();
  }

  /** One step, which changes the settings that `changes` names. `undefined` takes one away. */
  setSettings(changes: UserSettings): void {
    const settings = frozenCopy({ ...this.settings, ...changes }) as Contents['settings'];
    if (!isSame(settings, this.settings)) this.import({ settings });
  }

  /** One step, which takes both tables and the settings back to the defaults. */
  resetAll(): void {
    const { dateFormats, timelineFormats } = this.table.defaults;
    if (this.canResetAll) this.import({ dateFormats, timelineFormats, settings: DEFAULTS.settings });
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

  /** Takes in what was saved elsewhere, and keeps the draft's own edits. With `allSaved`, so does what it holds beside. */
  rebase(saved: readonly StoredRow[], allSaved = this.#allSaved): void {
    this.#allSaved = allSaved;
    if (saved !== this.#state.base) this.#state = rebased(this.#state, saved);
  }

  /** What saving the draft would change. */
  changes(rows = this.#settled().rows): Partial<Contents> {
    return { ...this.#beside(), [this.table.name]: rows };
  }

  /** The changes to save. From here on the draft starts from them. */
  finish(): Partial<Contents> {
    const { rows, selectedId } = this.#settled();
    const changes = this.changes(rows);
    this.#state = { base: rows, rows, selectedId };
    this.#allSaved = withChanges(this.#allSaved, changes);
    [this.#past, this.#future] = [[], []];
    this.endStep();
    return changes;
  }

  #beside(): Partial<Contents> {
    const { beside, besideOver } = this.#state;
    return beside && besideOver ? rebaseChanges(besideOver, beside, this.#allSaved) : {};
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
