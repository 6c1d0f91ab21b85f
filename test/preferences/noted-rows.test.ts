import { expect } from '@open-wc/testing';
import { Draft } from '../../src/preferences/draft.js';
import { labelOf, withLabel } from '../../src/preferences/label-note.js';
import { notedRows, saveNoted } from '../../src/preferences/noted-rows.js';
import { outlineOf } from '../../src/preferences/outline.js';
import { activeFormatFinder } from '../../src/timeline/format.js';
import { fileWith, rowOf, serviceOn, syncStorage, tier, timelineRow } from './support.js';

describe('a named label', () => {
  let storage, service;
  beforeEach(() => (service = serviceOn((storage = syncStorage()))));

  const write = (id, change, settings?) => {
    const rows = notedRows(service, 'en-US').map((row) => (row.id === id ? { ...row, ...change(row) } : row));
    return saveNoted(service, 'en-US', { rows, settings });
  };
  const rowIn = (locale, id) => rowOf(serviceOn(storage, locale).timelineFormats, id);
  // Engines differ on whether a 24-hour clock has a leading zero.
  const patternsOf = (id, name) => ['en-US', 'de'].map((locale) => rowIn(locale, id)[name].pattern.replace('HH', 'H'));
  const named = (name) => (row) => ({ bottom: withLabel(row.bottom, name, 'en-US') });

  for (const id of ['weeks', 'mine']) {
    it(`follows the locale and the clock in row "${id}", until its pattern is edited`, async () => {
      await service.update({ timelineFormats: [...service.timelineFormats, timelineRow('mine')] });
      await write(id, named('clock')).saved;
      expect(patternsOf(id, 'bottom')).to.deep.equal(['h:mm a', 'H:mm']);
      await service.update({ settings: { hourCycle: 'h23' } });
      const edit = (changes) =>
        service.update({
          timelineFormats: service.timelineFormats.map((row) =>
            row.id === id ? { ...row, bottom: { ...row.bottom, ...changes } } : row,
          ),
        });
      await edit({ align: 'right' });
      expect(patternsOf(id, 'bottom')).to.deep.equal(['H:mm', 'H:mm']);
      // The very pattern that is stored beside the note.
      await edit({ pattern: 'h:mm a' });
      expect(patternsOf(id, 'bottom')).to.deep.equal(['h:mm a', 'h:mm a']);
    });
  }

  it('follows even where it happens to read as the predefined one', async () => {
    await write('days', (row) => ({
      bottom: withLabel(row.bottom, 'day', 'en-US'),
      top: withLabel(row.top, 'year', 'en-US'),
    })).saved;
    await write('years', named('year')).saved;
    expect(rowIn('ja', 'years').bottom.pattern).to.equal('y年');
    expect(rowOf(JSON.parse(storage.text).timelineFormats, 'days')).to.have.keys('id', 'top');
  });

  it('moves with a predefined tier, and leaves no trace when it moves back', async () => {
    await write('days', (row) => ({ top: tier({ from: '06:00' }), middle: row.top, $notes: { was: row.top } })).saved;
    expect(rowIn('ja', 'days').middle.pattern).to.equal('y年M月');
    await write('days', (row) => ({ top: row.$notes.was, middle: undefined, $notes: undefined })).saved;
    expect(storage.text).to.equal(JSON.stringify(JSON.parse(serviceOn().export())));
  });

  it('is out of sight of hosts, as are the notes, and both outlast a round trip in any locale', async () => {
    await write('weeks', (row) => ({ ...named('week')(row), $notes: { ticked: 1 } })).saved;
    const { text } = storage;
    for (const locale of ['en-US', 'de']) {
      const host = serviceOn(storage, locale);
      expect(JSON.stringify(host.timelineFormats)).not.to.include('$');
      await host.update({ timelineFormats: structuredClone(host.timelineFormats) });
      await host.import(host.export());
      expect(storage.text).to.equal(text);
    }
  });

  it('from a later release keeps its stored pattern, and its note', async () => {
    const bottom = { pattern: 'w', $label: { name: 'moon-phase', pattern: 'w' } };
    service = serviceOn(syncStorage(fileWith({ timelineFormats: [{ id: 'weeks', bottom }] })));
    await service.update({ timelineFormats: service.timelineFormats });
    expect(rowOf(service.timelineFormats, 'weeks').bottom.pattern).to.equal('w');
    expect(rowOf(JSON.parse(service.export()).timelineFormats, 'weeks')).to.deep.equal({ id: 'weeks', bottom });
  });

  it('is not written by the user, in a copy either, until they type over it', async () => {
    await write('weeks', named('week')).saved;
    const draft = new Draft(service.table('timelineFormats'), service.store.contents.timelineFormats);
    draft.insert(rowOf(draft.rows, 'weeks'));
    const written = () => ['top', 'bottom'].map((name) => draft.isWritten(draft.selected.id, name));
    expect(written()).to.deep.equal([false, false]);
    draft.edit({ ...draft.selected, bottom: { ...draft.selected.bottom, pattern: 'w' } });
    expect(written()).to.deep.equal([false, true]);
    expect(labelOf(rowOf(notedRows(service, 'de'), 'days').top)).to.equal('month-year');
  });

  it('is saved at once with the settings', async () => {
    let saves = 0;
    const { save } = storage;
    storage.save = (text) => (saves++, save(text));
    const saving = write('weeks', named('week'), { firstDayOfWeek: 1 });
    await saving.saved;
    expect([saves, patternsOf('weeks', 'bottom')]).to.deep.equal([1, ["'CW' w", "'KW' w"]]);
    expect(serviceOn(storage).settings).to.deep.equal({ firstDayOfWeek: 1 });
  });

  it('is not lent to a plain tier that takes its place and reads the same', async () => {
    await write('weeks', named('week')).saved;
    await write('weeks', () => ({ bottom: tier({ pattern: "'CW' w" }) })).saved;
    expect(patternsOf('weeks', 'bottom')).to.deep.equal(["'CW' w", "'CW' w"]);
  });
});

describe('an outline', () => {
  it('finds the active row without making a formatter', () => {
    const rows = [{ id: 'months' }, { id: 'weeks', bottom: { interval: 2 } }, { id: 'days', enabled: false }];
    const { DateTimeFormat } = Intl;
    Intl.DateTimeFormat = undefined;
    try {
      const formatAt = activeFormatFinder([...rows, timelineRow('mine', { pixelsPerDay: 99 })].map(outlineOf));
      expect([2, 30, 100].map((scale) => formatAt(scale).id)).to.deep.equal(['months', 'weeks', 'mine']);
      expect(formatAt(30).bottom).to.include({ unit: 'weeks', interval: 2 });
      expect(formatAt(30).stored).to.equal(rows[1]);
    } finally {
      Intl.DateTimeFormat = DateTimeFormat;
    }
  });
});
