import { expect } from '@open-wc/testing';
import { Draft } from '../../src/preferences/draft.js';
import { DEFAULTS } from '../../src/preferences/stored-form.js';
import { tableOf } from '../../src/preferences/table.js';
import { dateRow, idsOf, rowOf, timelineRow } from './support.js';

const draftOf = (rows) => new Draft(tableOf('dateFormats', 'en-US'), rows);
const edit = (draft, id, changes, label?) => draft.edit({ ...rowOf(draft.rows, id), ...changes }, label);
const changedIn = (draft) => idsOf(draft.rows.filter((_, index) => draft.isChanged(index)));
const [a, b, c, d] = [...'abcd'].map(dateRow);

describe('a draft', () => {
  let draft;
  beforeEach(() => (draft = draftOf([a, b, c])));

  it('moves the selected row by one, and no further than the ends', () => {
    draft.move(1);
    draft.move(-1);
    expect(draft.canUndo).to.equal(false);
    draft.select('b');
    const orders = [-1, -1, 1, 1, 1].map((by) => (draft.move(by), idsOf(draft.rows).join('')));
    expect([orders, draft.selected]).to.deep.equal([['bac', 'bac', 'abc', 'acb', 'acb'], b]);
  });

  it('inserts last with no selection, else at the selected row, and selects the new row', () => {
    draft.insert(d);
    expect(draft.selectedIndex).to.equal(3);
    draft.select('b');
    draft.insert(draft.selected);
    expect(draft.selectedIndex).to.equal(1);
    expect(draft.rows.map((row) => row.pattern)).to.deep.equal([a, b, b, c, d].map((row) => row.pattern));
    expect(new Set(idsOf(draft.rows)).size).to.equal(5);
  });

  it('selects nothing after a deletion, even when the row is restored', () => {
    draft = draftOf(DEFAULTS.dateFormats);
    draft.select('year');
    draft.delete();
    expect(idsOf(draft.rows)).not.to.include('year');
    draft.restore();
    expect([draft.storedRows, draft.selected]).to.deep.equal([DEFAULTS.dateFormats, undefined]);
  });

  it('marks a row only while it differs from the predefined one', () => {
    draft = new Draft(tableOf('timelineFormats', 'en-US'), DEFAULTS.timelineFormats);
    const days = rowOf(draft.rows, 'days');
    draft.edit({ ...days, pixelsPerDay: 1, middle: days.top });
    expect([changedIn(draft), draft.canRestore]).to.deep.equal([['days'], true]);
    draft.edit({ ...days, middle: undefined });
    expect([changedIn(draft), draft.canRestore]).to.deep.equal([[], false]);
    expect(draft.finish()).to.deep.equal({ timelineFormats: DEFAULTS.timelineFormats });
  });

  it("restores predefined rows, and never touches the user's", () => {
    draft = draftOf([a, ...DEFAULTS.dateFormats]);
    const predefined = draft.rows.slice(1);
    edit(draft, 'year', { description: 'Renamed' });
    draft.select('year');
    draft.insert(draft.selected);
    draft.select('time');
    edit(draft, 'time', { pattern: 'H' });
    draft.restore();
    const own = draft.rows.filter((_, index) => draft.isChanged(index));
    expect(own.map((row) => [row.description, row.pattern])).to.deep.equal([
      ['About a', "'a' y"],
      ['Renamed', 'y'],
      ['Time', 'H'],
    ]);
    expect(draft.rows.filter((row) => !own.includes(row))).to.deep.equal(predefined);
    expect([draft.selected, draft.canRestore]).to.deep.equal([own[2], false]);
  });

  it('restores a whole table', () => {
    draft.restore();
    expect(draft.storedRows).to.deep.equal([a, b, c, ...DEFAULTS.dateFormats]);
  });

  it('gives a row with an edited key a new id when it is saved, and keeps it selected', () => {
    draft = draftOf([{ id: 'time' }, { id: 'iso-date', pattern: 'yyyy-MM-dd' }]);
    draft.select('time');
    edit(draft, 'time', { pattern: 'H' });
    const [row, sameKey] = draft.finish().dateFormats;
    expect(row).to.deep.equal({ id: draft.selected.id, description: 'Time', pattern: 'H' });
    expect([row.id === 'time', sameKey.id]).to.deep.equal([false, 'iso-date']);
  });

  it('hands over rows that cannot be changed', () => {
    draft = new Draft(tableOf('timelineFormats', 'en-US'), [timelineRow('a')]);
    draft.edit(timelineRow('a', { enabled: false }));
    draft.insert(timelineRow('b'));
    expect(draft.finish().timelineFormats.map((row) => Object.isFrozen(row.top))).to.deep.equal([true, true]);
  });

  it('is full at 2,000 rows', () => {
    draft = draftOf(Array.from({ length: 1999 }, (_, n) => dateRow(`r${n}`)));
    expect(draft.isFull).to.equal(false);
    draft.insert(a);
    expect(draft.isFull).to.equal(true);
  });

  it("undoes, redoes and abandons a cell's keystrokes as one step", () => {
    for (const pattern of ['H', 'HH']) edit(draft, 'a', { pattern }, 'pattern');
    draft.undo();
    expect([draft.rows[0], draft.canUndo]).to.deep.equal([a, false]);
    draft.redo();
    for (const pattern of ['m', 'mm']) edit(draft, 'a', { pattern }, 'pattern');
    draft.abandonStep();
    draft.abandonStep();
    expect([draft.rows[0].pattern, draft.canRedo]).to.deep.equal(['HH', false]);
  });

  it('takes in what was saved elsewhere, wins where it edited, and undoes only its own edits', () => {
    edit(draft, 'a', { pattern: 'mine' });
    const theirs = [{ ...a, pattern: 'theirs' }, d, { ...b, pattern: 'theirs' }];
    draft.rebase(theirs);
    expect(draft.rows).to.deep.equal([{ ...a, pattern: 'mine' }, d, theirs[2]]);
    draft.undo();
    expect(draft.rows).to.deep.equal(theirs);
  });

  it('keeps a row that it edited and someone else deleted', () => {
    edit(draft, 'b', { pattern: 'mine' });
    draft.rebase([a, c]);
    expect(draft.rows).to.deep.equal([a, { ...b, pattern: 'mine' }, c]);
  });

  it('keeps its own order if it moved a row, else takes theirs', () => {
    draft.rebase([c, b, a]);
    draft.select('a');
    draft.move(-1);
    draft.rebase([c, b, d, a]);
    expect(idsOf(draft.rows).join('')).to.equal('cabd');
  });

  it('holds an import of both tables as one step', () => {
    draft.import({ dateFormats: [d], timelineFormats: [] });
    expect(draft.changes()).to.deep.equal({ dateFormats: [d], timelineFormats: [] });
    draft.undo();
    expect(draft.finish()).to.deep.equal({ dateFormats: [a, b, c] });
  });

  it('keeps a row that was added to the other table after an import', () => {
    const [old, imported, later] = ['old', 'imported', 'later'].map((id) => timelineRow(id));
    const saved = { ...DEFAULTS, dateFormats: [a, b, c], timelineFormats: [old] };
    draft.rebase(saved.dateFormats, saved);
    draft.import({ timelineFormats: [imported] });
    draft.rebase(saved.dateFormats, { ...saved, timelineFormats: [old, later] });
    expect(draft.finish().timelineFormats).to.have.members([imported, later]);
  });
});
