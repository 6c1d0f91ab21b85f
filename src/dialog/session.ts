import { adviceMessages } from '../messages/advice.js';
import { messagesRevision, translator, type Messages, type Translate } from '../messages/catalog.js';
import { coreMessages } from '../messages/core.js';
import { dialogMessages } from '../messages/dialogs.js';
import { fileMessages } from '../messages/files.js';
import { Draft } from '../preferences/draft.js';
import { explain } from '../preferences/error.js';
import { readFile } from '../preferences/read-file.js';
import type { RowOf, TableName } from '../preferences/rows.js';
import type { PreferencesService } from '../preferences/service.js';
import { settingsInForce, type UserSettings } from '../preferences/settings.js';
import { withChanges, writeText } from '../preferences/stored-form.js';
import type { WeekRule } from '../time/week.js';
import type { WorkingTime } from '../time/working-time.js';
import { axisConventionsOf, type AxisConventions } from '../timeline/settings.js';
import { create } from '../ui/dom.js';
import type { OpenerSettings } from '../ui/events.js';
import { SHOWN_TIME } from '../ui/requests.js';
import { languageOf } from '../ui/language-controller.js';

const ENGLISH: Messages = { ...coreMessages, ...dialogMessages, ...adviceMessages, ...fileMessages };

/** The outcome of the last import or save. */
export interface Status {
  readonly text: string;
  readonly isError?: boolean;
  readonly offersExport?: boolean;
}

/** What the package's own openers add to their settings. */
export interface InnerSettings extends OpenerSettings {
  /** Wins even over the user's saved settings: it is that of a row, or of another dialog's draft. */
  readonly weekRule?: WeekRule;
  /** The time that the opener shows with these settings, if it hides the rest. */
  [SHOWN_TIME]?(user: UserSettings): WorkingTime | undefined;
}

interface InForce {
  readonly user: UserSettings;
  readonly settings: OpenerSettings;
  readonly conventions: AxisConventions;
}

/** One opening of a dialog: who asked, in which locale and zone, and the draft. */
export class Session<Name extends TableName> {
  readonly draft: Draft<Name>;
  /** As the opener gave them, without the user's over them. */
  readonly openerSettings: InnerSettings;
  language = 'en';
  translate: Translate<Messages> = translator(ENGLISH, 'en');
  status: Status | undefined;

  #inForce: InForce | undefined;

  constructor(
    readonly name: Name,
    readonly opener: Element,
    readonly service: PreferencesService,
    settings: OpenerSettings,
    earlier?: Session<Name>,
  ) {
    this.openerSettings = { ...settings, locale: settings.locale ?? languageOf(opener), preferences: service };
    const { contents } = service.store;
    const { tag } = this.#inForceWith(contents.settings).conventions;
    // A second opener takes over the open dialog, edits and all.
    this.draft =
      earlier?.service === service ? earlier.draft : new Draft(service.table(name, tag), contents[name], contents);
  }

  /** The opener's, with the user's over them as the draft has those. */
  get settings(): OpenerSettings {
    return this.#inForceWith(this.draft.settings).settings;
  }

  /** The same object until a setting changes. */
  get conventions(): AxisConventions {
    return this.#inForceWith(this.draft.settings).conventions;
  }

  /** Catches up with the dialog's language, with the settings, and with what was saved elsewhere. */
  refresh(language: string): void {
    const { contents } = this.service.store;
    this.language = language;
    this.translate = translator(ENGLISH, language);
    this.draft.rebase(contents[this.name], contents);
    this.draft.table = this.service.table(this.name, this.conventions.tag, language);
  }

  /** Changes whenever any word of the dialog may have. */
  get wording(): string {
    return `${this.language} ${messagesRevision()}`;
  }

  /** The table as it is saved, without the draft's edits. */
  get savedRows(): readonly RowOf[Name][] {
    return this.draft.table.wholeRows(this.service.store.contents[this.name]);
  }

  /** The last outcome, or else what is wrong with the stored formats. */
  get notice(): Status | undefined {
    const { problem } = this.service.store;
    return this.status ?? (problem && { text: explain(problem, this.translate), isError: true });
  }

  /** The draft takes effect at once. Resolves to the error if it was not saved too. */
  async save(): Promise<Error | undefined> {
    this.status = undefined;
    try {
      await this.service.store.commit(this.draft.finish());
      return undefined;
    } catch (error) {
      this.status = { text: explain(error, this.translate), isError: true, offersExport: true };
      return error as Error;
    }
  }

  resetAll(): void {
    this.draft.resetAll();
    // It reaches further than the table that is in view.
    this.status = { text: this.translate('allReset') };
  }

  async import(file: Blob): Promise<void> {
    try {
      this.draft.import(await readFile(file, this.conventions.tag, this.service.store.defaults));
      this.status = { text: this.translate('imported') };
    } catch (error) {
      this.status = { text: this.translate('notImported', { cause: explain(error, this.translate) }), isError: true };
    }
  }

  /** Downloads both tables, this one as the draft has it. */
  export(): void {
    const text = writeText(withChanges(this.service.store.contents, this.draft.changes()), 2);
    const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
    // In the dialog's own document: a browser lets only the window that was clicked download.
    this.opener.ownerDocument.adoptNode(create('a', { href, download: 'timeline-formats.json' })).click();
    // Safari reads the address only after the user has agreed to the download.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  #inForceWith(user: UserSettings): InForce {
    const { weekRule, [SHOWN_TIME]: shownTime } = this.openerSettings;
    const shown = shownTime?.(user);
    if (this.#inForce?.user === user && this.#inForce.conventions.shown === shown) return this.#inForce;
    const settings = { ...settingsInForce(this.openerSettings, user), ...weekRule };
    return (this.#inForce = { user, settings, conventions: axisConventionsOf(settings, shown) });
  }
}
