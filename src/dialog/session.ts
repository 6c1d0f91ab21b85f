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
import { withChanges, writeText } from '../preferences/stored-form.js';
import { tableOf } from '../preferences/table.js';
import { axisConventionsOf, type AxisConventions } from '../timeline/settings.js';
import { create } from '../ui/dom.js';
import type { OpenerSettings } from '../ui/events.js';
import { languageOf } from '../ui/language-controller.js';

const ENGLISH: Messages = { ...coreMessages, ...dialogMessages, ...adviceMessages, ...fileMessages };

/** The outcome of the last import or save. */
export interface Status {
  readonly text: string;
  readonly isError?: boolean;
  readonly offersExport?: boolean;
}

/** One opening of a dialog: who asked, in which locale and zone, and the draft. */
export class Session<Name extends TableName> {
  readonly draft: Draft<Name>;
  readonly settings: OpenerSettings;
  readonly conventions: AxisConventions;
  language = 'en';
  translate: Translate<Messages> = translator(ENGLISH, 'en');
  status: Status | undefined;

  constructor(
    readonly name: Name,
    readonly opener: Element,
    readonly service: PreferencesService,
    settings: OpenerSettings,
    earlier?: Session<Name>,
  ) {
    this.settings = { ...settings, locale: settings.locale ?? languageOf(opener), preferences: service };
    this.conventions = axisConventionsOf(this.settings);
    // A second opener takes over the open dialog, edits and all.
    this.draft =
      earlier?.service === service
        ? earlier.draft
        : new Draft(tableOf(name, this.conventions.tag), service.store.contents[name]);
  }

  /** Catches up with the dialog's language, and with what was saved elsewhere. */
  refresh(language: string): void {
    this.language = language;
    this.translate = translator(ENGLISH, language);
    this.draft.table = tableOf(this.name, this.conventions.tag, language);
    this.draft.rebase(this.service.store.contents[this.name], this.service.store.contents);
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

  async import(file: Blob): Promise<void> {
    try {
      this.draft.import(await readFile(file, this.conventions.tag));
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
}
