import { expect } from '@open-wc/testing';
import {
  add,
  dateRow,
  failureOf,
  fileWith,
  idsOf,
  manualStorage,
  ownIn,
  rowOf,
  serviceOn,
  settle,
  syncStorage,
  timelineRow,
} from './support.js';

const textWith = (...ids) => fileWith({ dateFormats: ids.map(dateRow) });
const failing = (message) => () => {
  throw new Error(message);
};
async function answer(call, value?) {
  call.resolve(value);
  await settle();
}

describe('two services on one storage', () => {
  it('merge by row, even unaware of each other', async () => {
    const storage = syncStorage(textWith('both', 'edited', 'deleted'));
    const [a, b] = [serviceOn(storage), serviceOn(storage)];
    const edit = (service, patterns) =>
      service.update({
        dateFormats: service.dateFormats
          .map((row) => ({ ...row, pattern: patterns[row.id] ?? row.pattern }))
          .filter(({ pattern }) => pattern !== 'delete'),
      });
    await edit(a, { both: 'a', edited: 'a', deleted: 'delete' });
    await add(a, 'new');
    await edit(b, { both: 'H' });
    storage.notify();
    for (const service of [a, b, serviceOn(storage)]) {
      expect(ownIn(service)).to.deep.equal(['both', 'edited', 'new']);
      expect(['both', 'edited'].map((id) => rowOf(service.dateFormats, id).pattern)).to.deep.equal(['H', 'a']);
    }
  });

  it('lose nothing when they save in the same tick, or from a listener', async () => {
    const storage = syncStorage();
    const [a, b] = [serviceOn(storage), serviceOn(storage)];
    const saves = [];
    const leave = a.subscribe(() => (leave(), saves.push(add(a, 'nested'))));
    saves.push(add(a, 'a1'), add(b, 'b1'), add(a, 'a2'), add(b, 'b2'));
    await Promise.all(saves);
    expect(ownIn(storage.text)).to.deep.equal(['a1', 'a2', 'b1', 'b2', 'nested']);
  });

  it('do not multiply a stored row that has no id', async () => {
    const storage = syncStorage(fileWith({ dateFormats: [{ ...dateRow('x'), id: undefined }] }));
    const [a, b] = [serviceOn(storage), serviceOn(storage)];
    await add(a, 'a');
    await add(b, 'b');
    expect(ownIn(storage.text)).to.have.length(3);
  });

  it('follow a storage that was cleared, but keep the rows if that shows only at a save', async () => {
    const storage = syncStorage(textWith('old'));
    const service = serviceOn(storage);
    storage.text = undefined;
    await add(service, 'new');
    expect(ownIn(storage.text)).to.deep.equal(['new', 'old']);
    storage.text = undefined;
    storage.notify();
    expect(ownIn(service)).to.deep.equal([]);
  });

  it('name the limit where their rows together pass it, and keep them all', async () => {
    const storage = syncStorage();
    const [a, b] = [serviceOn(storage), serviceOn(storage)];
    const many = (name) => ({ dateFormats: Array.from({ length: 1001 }, (_, n) => dateRow(name + n)) });
    await a.update(many('a'));
    expect((await failureOf(b.update(many('b')))).message).to.include('limit of 2,000 rows');
    expect([ownIn(storage.text).length, ownIn(b).length]).to.deep.equal([1001, 2002]);
  });
});

describe('a storage that fails', () => {
  for (const method of ['load', 'save']) {
    it(`in ${method}() leaves the change in memory, and gets it with the next save`, async () => {
      const storage = syncStorage(textWith('old'));
      const working = storage[method];
      storage[method] = failing('No room');
      const service = serviceOn(storage);
      await service.ready;
      expect((await failureOf(add(service, 'new'))).message).to.match(/not saved.*No room/);
      expect(ownIn(service.export())).to.include('new');
      expect(storage.text).to.equal(textWith('old'));
      storage[method] = working;
      await service.update({});
      expect(ownIn(storage.text)).to.deep.equal(['new', 'old']);
      expect(service.store.problem).to.equal(undefined);
    });
  }

  it('by giving no text is not written to', async () => {
    const storage = syncStorage({ version: 1 });
    expect((await failureOf(add(serviceOn(storage), 'a'))).message).to.include('load() must give text');
    expect(storage.text).to.deep.equal({ version: 1 });
  });

  it('for ever, with another text each time, ends in an error', async () => {
    let loads = 0;
    const service = serviceOn({ load: () => fileWith({ loads: loads++ }), save: failing('Conflict') });
    expect((await failureOf(add(service, 'a'))).message).to.include('Conflict');
    expect(loads).to.be.within(3, 12);
  });

  it('is never given a row that the next load would refuse', async () => {
    const storage = syncStorage(textWith('old'));
    const saving = serviceOn(storage).store.commit({ dateFormats: [{ ...dateRow('a'), pattern: 'y'.repeat(1001) }] });
    expect((await failureOf(saving)).message).to.include('row 1: pattern is over the limit');
    expect(storage.text).to.equal(textWith('old'));
  });
});

describe('a save that lands, but whose answer is lost', () => {
  let storage, service;
  async function withoutAnswer(change) {
    const { load, save } = storage;
    storage.save = (text) => (save(text), (storage.load = failing('Offline'))());
    await failureOf(change());
    Object.assign(storage, { load, save });
  }
  const setPattern = (on, pattern) => on.update({ dateFormats: [{ ...dateRow('a'), pattern }] });
  beforeEach(() => setPattern((service = serviceOn((storage = syncStorage()))), 'yyyy'));

  it('does not keep a row deleted that is imported again', async () => {
    const file = service.export();
    await withoutAnswer(() => service.update({ dateFormats: [] }));
    expect(ownIn(storage.text)).to.deep.equal([]);
    await service.import(file);
    expect([ownIn(service), ownIn(storage.text)]).to.deep.equal([['a'], ['a']]);
  });

  it("gives way to someone else's later edit, once it has been seen there", async () => {
    await withoutAnswer(() => setPattern(service, 'MM'));
    storage.notify();
    await setPattern(serviceOn(storage), 'dd');
    await service.update({});
    expect(JSON.parse(storage.text).dateFormats[0].pattern).to.equal('dd');
  });
});

describe('an asynchronous storage', () => {
  let storage, service;
  beforeEach(() => (service = serviceOn((storage = manualStorage()))));

  it('leaves the defaults on show, and `ready` open, until it answers', async () => {
    let isReady = false;
    service.ready.then(() => (isReady = true));
    await settle();
    expect([isReady, rowOf(service.dateFormats, 'iso-date').pattern]).to.deep.equal([false, 'yyyy-MM-dd']);
    await answer(storage.loads[0], textWith('old'));
    expect([isReady, ownIn(service), storage.saves]).to.deep.equal([true, ['old'], []]);
  });

  it('keeps an edit made before the load ends, and what it loads', async () => {
    const saving = add(service, 'early');
    await settle();
    expect([ownIn(service), storage.saves]).to.deep.equal([['early'], []]);
    await answer(storage.loads[0], fileWith({ dateFormats: [dateRow('old')], removed: ['time'] }));
    await answer(storage.saves[0]);
    await saving;
    expect(ownIn(storage.saves[0].text)).to.deep.equal(['early', 'old']);
    expect(idsOf(service.dateFormats)).not.to.include('time');
  });

  it('is not written to after a failed load', async () => {
    const failure = failureOf(add(service, 'early'));
    storage.loads[0].reject(new Error('Offline'));
    await service.ready;
    expect((await failure).message).to.include('Offline');
    expect([ownIn(service), storage.saves]).to.deep.equal([['early'], []]);
  });

  it('cannot replace a newer answer with an older one, or with its failure', async () => {
    storage.notify();
    storage.notify();
    await answer(storage.loads[2], textWith('new'));
    storage.loads[1].reject(new Error('Late'));
    await answer(storage.loads[0], textWith('old'));
    expect([ownIn(service), service.store.problem]).to.deep.equal([['new'], undefined]);
  });

  it('is written to only after the newest load', async () => {
    add(service, 'mine');
    storage.notify();
    await answer(storage.loads[0], textWith('a'));
    expect(storage.saves).to.deep.equal([]);
    await answer(storage.loads[1], textWith('a', 'b'));
    expect(ownIn(storage.saves[0].text)).to.deep.equal(['a', 'b', 'mine']);
  });

  it('loads and saves even if it is polled faster than it answers', async () => {
    add(service, 'mine');
    for (let turn = 0; turn < 20 && !storage.saves.length; turn++) {
      storage.notify();
      await answer(storage.loads[turn], textWith('old'));
    }
    await service.ready;
    await answer(storage.saves[0]);
    // This load began before the save.
    await answer(storage.loads.at(-2), textWith('old'));
    expect(ownIn(storage.saves[0].text)).to.deep.equal(['mine', 'old']);
    expect(ownIn(service)).to.deep.equal(['mine', 'old']);
  });

  it('gets one save at a time, and the edits made meanwhile in the next', async () => {
    const done = [];
    add(service, 'a').then(() => done.push('a'));
    await answer(storage.loads[0]);
    for (const id of ['b', 'c']) add(service, id).then(() => done.push(id));
    await settle();
    expect(storage.saves).to.have.length(1);
    await answer(storage.saves[0]);
    expect([done, ownIn(service)]).to.deep.equal([['a'], ['a', 'b', 'c']]);
    await answer(storage.loads[1], storage.saves[0].text);
    await answer(storage.saves[1]);
    expect(done).to.deep.equal(['a', 'b', 'c']);
    expect(ownIn(storage.saves[1].text)).to.deep.equal(['a', 'b', 'c']);
  });

  it('gets a refused save again, merged with what someone else saved first', async () => {
    const saving = add(service, 'mine');
    await answer(storage.loads[0]);
    await answer(storage.saves[0], Promise.reject(new Error('412')));
    await answer(storage.loads[1], textWith('theirs'));
    await answer(storage.saves[1]);
    await saving;
    expect(ownIn(storage.saves[1].text)).to.deep.equal(['mine', 'theirs']);
  });
});

describe('damaged stored text', () => {
  const rows = [dateRow('a'), { ...dateRow('b'), pattern: '\'{"id":}],"removed":\'' }, dateRow('c')];
  const good = fileWith({ dateFormats: rows, timelineFormats: [timelineRow('t')], removed: ['time'] });
  const cases = {
    'a bad row': [good.replace('"About a"', '5'), 'bct', 'dateFormats, row 1: description'],
    'a table that is no list': [fileWith({ dateFormats: rows, timelineFormats: 7 }), 'abc', 'must be a list'],
    'no version': [good.replace('"version":1,', ''), 'abct', 'version is missing'],
    'its end cut off': [good.slice(0, good.indexOf('About c')), 'ab', 'not JSON'],
    'its last brace cut off': [good.slice(0, -1), 'abct', 'not JSON'],
    'a stray quote': [good.replace('About a', 'About "a'), 'bct', 'not JSON'],
    'indentation and a stray ending': [`${JSON.stringify(JSON.parse(good), null, 2)}}`, 'abct', 'not JSON'],
    'deep nesting': [good.replace('"About c"', `"","x":${'['.repeat(40)}${']'.repeat(40)}`), 'abt', '32 levels'],
    'nothing of use': ['<html>', '', 'not JSON'],
    'only null': ['null', '', 'must be an object'],
  };
  const lettersIn = ({ dateFormats, timelineFormats }) =>
    idsOf([...dateFormats, ...timelineFormats])
      .filter((id) => id.length === 1)
      .join('');

  for (const [name, [text, kept, cause]] of Object.entries(cases)) {
    it(`with ${name} keeps every good row, and is set aside before it is overwritten`, async () => {
      const aside = [];
      const storage = Object.assign(syncStorage(text), { setAside: (given) => aside.push(given, storage.text) });
      const service = serviceOn(storage);
      expect(lettersIn(service)).to.equal(kept);
      expect(service.store.problem.message).to.include('could not be read').and.include(cause);
      expect(idsOf(service.dateFormats).includes('time')).to.equal(!text.includes('"time"'));
      await add(service, 'new');
      expect(aside).to.deep.equal([text, text]);
      expect([lettersIn(serviceOn(storage)), serviceOn(storage).store.problem]).to.deep.equal([kept, undefined]);
    });
  }

  it('keeps exactly the whole rows, wherever it is cut', () => {
    const ends = [...rows, timelineRow('t')]
      .map((row) => JSON.stringify(row))
      .map((row) => good.indexOf(row) + row.length);
    for (let length = 1; length < good.length; length++) {
      const expected = 'abct'.slice(0, ends.filter((end) => end <= length).length);
      expect(lettersIn(serviceOn(syncStorage(good.slice(0, length)))), `at ${length}`).to.equal(expected);
    }
  });

  it('takes no row from a service that knew it', () => {
    for (const [text] of Object.values(cases)) {
      const storage = syncStorage(good);
      const service = serviceOn(storage);
      storage.text = text;
      storage.notify();
      expect(lettersIn(service)).to.equal('abct');
      expect(idsOf(service.dateFormats)).not.to.include('time');
    }
  });

  it('is kept once, inside the saved text, where the storage has no other place', async () => {
    const storage = syncStorage('{oops');
    const [service, { save }] = [serviceOn(storage), storage];
    storage.save = failing('Full');
    await failureOf(add(service, 'a'));
    storage.save = save;
    await add(service, 'b');
    await add(serviceOn(storage), 'c');
    expect(JSON.parse(storage.text).setAside).to.deep.equal(['{oops']);
  });

  it('stays if it cannot be set aside', async () => {
    const storage = Object.assign(syncStorage('{oops'), { setAside: async () => failing('Full')() });
    expect((await failureOf(add(serviceOn(storage), 'a'))).message).to.include('Full');
    expect(storage.text).to.equal('{oops');
  });
});

describe('text from a newer version', () => {
  const newer = fileWith({ version: 3, dateFormats: [dateRow('a'), { id: 'b', skeleton: 'yMd' }] });

  for (const [name, text] of Object.entries({ whole: newer, 'cut short': newer.slice(0, -3) })) {
    it(`is never overwritten, when ${name}`, async () => {
      const storage = syncStorage();
      const earlier = serviceOn(storage);
      storage.text = text;
      for (const service of [earlier, serviceOn(storage)]) {
        expect((await failureOf(add(service, 'mine'))).message).to.include('newer release (version 3)');
        expect([storage.text, ownIn(service)]).to.deep.equal([text, ['a', 'mine']]);
      }
    });
  }
});
