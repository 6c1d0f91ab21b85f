import { expect } from '@open-wc/testing';
import {
  addMessages,
  loadLanguage,
  messagesRevision,
  onMessagesChange,
  translator,
} from '../../src/messages/catalog.js';
import { adviceMessages } from '../../src/messages/advice.js';
import { coreMessages } from '../../src/messages/core.js';
import { dialogMessages } from '../../src/messages/dialogs.js';
import { fileMessages } from '../../src/messages/files.js';
import { menuMessages } from '../../src/messages/menu.js';

const parts = [coreMessages, dialogMessages, adviceMessages, fileMessages, menuMessages];
const english = Object.assign({}, ...parts);
const LANGUAGES = ['de', 'fr', 'es', 'pt', 'ja', 'zh', 'ar'];
const tableOf = async (language: string) => (await import(`../../src/messages/${language}.ts`)).messages;
const placeholdersOf = (table: Record<string, string>) =>
  Object.fromEntries(Object.entries(table).map(([key, text]) => [key, (text.match(/\{\w*\}?|\}/g) ?? []).sort()]));

describe('the shipped languages', () => {
  for (const language of LANGUAGES) {
    it(`${language} has exactly the English keys and placeholders, and no empty text`, async () => {
      const table = await tableOf(language);
      expect(placeholdersOf(table)).to.deep.equal(placeholdersOf(english));
      expect(Object.values(table)).not.to.include('');
    });
  }

  it('gives no key to two parts', () => {
    expect(parts.flatMap(Object.keys)).to.deep.equal(Object.keys(english));
  });
});

// The catalog is shared by the page, so each test changes a language or a message of its own.
describe('the message catalog', () => {
  it('serves English until a language is loaded, and announces the load once', async () => {
    const translate = translator(english, 'fr-CA');
    const revision = messagesRevision();
    let calls = 0;
    const stop = onMessagesChange(() => calls++);
    expect(translate('delete')).to.equal('Delete');
    await Promise.all([loadLanguage('fr-CA'), loadLanguage('fr')]);
    expect(translate('delete')).to.equal('Supprimer');
    expect(messagesRevision()).not.to.equal(revision);
    stop();
    addMessages('fr', { yes: 'Ouais' });
    expect(calls).to.equal(1);
  });

  it('lets an override win, whether it comes before or after the load', async () => {
    addMessages('es', { copy: 'Duplicar' });
    await loadLanguage('es');
    addMessages('es', { new: 'Crear' });
    const translate = translator(english, 'es-MX');
    expect([translate('copy'), translate('new'), translate('delete')]).to.deep.equal(['Duplicar', 'Crear', 'Eliminar']);
  });

  it('keeps a regional override to its region, in any letter case', async () => {
    await loadLanguage('de');
    addMessages('DE-at', { cancel: 'Lassen' });
    expect(translator(english, 'de-AT-u-fw-sun')('cancel')).to.equal('Lassen');
    expect(translator(english, 'de-AT')('delete')).to.equal('Löschen');
    expect(translator(english, 'de-CH')('cancel')).to.equal('Abbrechen');
  });

  it('loads each shipped language for any of its tags', async () => {
    for (const language of LANGUAGES) {
      await loadLanguage(`${language}-001`);
      expect(translator(english, `${language}-001`)('preview')).to.equal((await tableOf(language)).preview);
    }
  });

  it('fills the gaps of an added language with English', async () => {
    await loadLanguage('nl');
    addMessages('nl', { delete: 'Verwijderen' });
    expect(translator(english, 'nl-BE')('delete')).to.equal('Verwijderen');
    expect(translator(english, 'nl-BE')('copy')).to.equal('Copy');
  });

  it('refuses an invalid tag by name', () => {
    expect(() => addMessages('no tag', {})).to.throw(RangeError, 'no tag');
  });

  it('inserts values as they are, and leaves a placeholder that has none', () => {
    expect(translator(english, 'en')('rangeInView', { from: '$& {to}', to: 0 })).to.equal('$& {to} to 0');
    expect(translator(english, 'en')('rangeInView', { from: 1 })).to.equal('1 to {to}');
  });
});
