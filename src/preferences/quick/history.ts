import { remembered } from '../../time/memoize.js';
import type { PreferencesService } from '../service.js';
import { isSame, type Fields, type StoredRow } from '../rows.js';

/** What the menu can change. */
export interface State {
  readonly timelineFormats: readonly StoredRow[];
  readonly settings: Fields;
}

interface Change {
  readonly name: string;
  readonly before: State;
  readonly after: State;
}

const MOST_CHANGES = 50;

/** `present` without a change. What has been changed again since, in a dialog or in another tab, stays. */
function reverted({ before, after }: Change, present: State): State {
  const byId = (rows: readonly StoredRow[]): Map<string, StoredRow> => new Map(rows.map((row) => [row.id, row]));
  const [oldRows, newRows] = [byId(before.timelineFormats), byId(after.timelineFormats)];
  const keys = Object.keys({ ...before.settings, ...present.settings });
  const settings = keys.map((key) => {
    const isUntouched = present.settings[key] === after.settings[key];
    return [key, (isUntouched ? before : present).settings[key]];
  });
  return {
    timelineFormats: present.timelineFormats.map((row) =>
      isSame(row, newRows.get(row.id)) ? (oldRows.get(row.id) ?? row) : row,
    ),
    settings: Object.fromEntries(settings.filter(([, value]) => value !== undefined)) as Fields,
  };
}

/** The changes that were made to one service from any header's menu, while the page lasts. */
export class History {
  #changes: Change[] = [];

  record(name: string, before: State, after: State): void {
    if (!isSame(before, after)) this.#changes = [...this.#changes.slice(1 - MOST_CHANGES), { name, before, after }];
  }

  /** The name of the last change of which something is left. */
  lastName(present: State): string | undefined {
    return this.#last(present)?.name;
  }

  undo(present: State): State {
    const change = this.#last(present);
    if (!change) return present;
    this.#changes = this.#changes.slice(0, this.#changes.indexOf(change));
    return reverted(change, present);
  }

  #last(present: State): Change | undefined {
    return [...this.#changes].reverse().find((change) => !isSame(reverted(change, present), present));
  }
}

// By store, which stays itself where a framework wraps the service.
const historyOfStore = remembered<object, History>(() => new History());

export function historyOf({ store }: PreferencesService): History {
  return historyOfStore(store);
}
