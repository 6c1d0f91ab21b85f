import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Draft } from '../../src/preferences/draft.js';
import { tableOf } from '../../src/preferences/table.js';
import { idsOf, serviceOn, syncStorage } from './support.js';

// The model knows a table as a map from id to text, and a draft as the ids that it touched.
const GONE = 'gone';
const textOf = (row) => `${row.description}|${row.pattern}`;
const mapOf = (rows) => new Map(rows.map((row) => [row.id, textOf(row)]));
const listed = (map) =>
  [...map]
    .filter(([, text]) => text !== GONE)
    .map(String)
    .sort();
const PREDEFINED = mapOf(serviceOn().dateFormats);
const patternIn = (text) => text?.split('|')[1];

async function flush() {
  for (let tick = 0; tick < 30; tick++) await null;
}

/** A storage that answers at once. A notice of a save may come late. */
function immediateWorld() {
  const storage = syncStorage();
  return { storages: [storage, storage], text: () => storage.text, advance: storage.notify, drain: storage.notify };
}

/** A server that refuses stale saves. Requests, answers and notices arrive in any order, and some requests and answers are lost. */
function networkWorld() {
  const [events, listeners] = [[], []];
  let text;
  const request = (handle, onAnswer = (value) => value) =>
    new Promise((resolve, reject) =>
      events.push((fails) => {
        const value = fails ? new Error('Offline') : handle();
        events.push((isLost) => {
          if (isLost) reject(new Error('Offline'));
          else if (value instanceof Error) reject(value);
          else resolve(onAnswer(value));
        });
      }),
    );
  function connect() {
    let loaded;
    const write = (next, expected) => {
      if (expected !== text) return new Error('Stale');
      text = next;
      events.push(...listeners);
    };
    return {
      load: () =>
        request(
          () => text,
          (value) => (loaded = value),
        ),
      save: (next, expected = loaded) => request(() => write(next, expected)),
      subscribe: (listener) => listeners.push(() => listener()),
    };
  }
  return {
    storages: [connect(), connect()],
    text: () => text,
    async advance(choice) {
      for (let turn = 0; turn <= choice % 4 && events.length; turn++) {
        events.splice(choice % events.length, 1)[0](choice % 11 === 10);
        await flush();
      }
    },
    async drain() {
      for (await flush(); events.length; await flush()) events.shift()(false);
    },
  };
}

class User {
  constructor(storage) {
    this.service = serviceOn(storage);
    this.cancel();
  }

  cancel() {
    this.draft = new Draft(tableOf('dateFormats', 'en-US'), this.service.store.contents.dateFormats);
    this.touched = new Map();
  }

  /** The draft must show the saved rows, with its own edits over them. */
  check() {
    const saved = mapOf(this.service.dateFormats);
    this.draft.rebase(this.service.store.contents.dateFormats);
    expect(this.draft.rows.map((row) => `${row.id},${textOf(row)}`).sort()).to.deep.equal(
      listed(new Map([...saved, ...this.touched])),
    );
    for (const [id, text] of this.touched) if (text === (saved.get(id) ?? GONE)) this.touched.delete(id);
  }

  /** Runs a step after which predefined rows with an edited key are the user's, under new ids. */
  rekey(step) {
    const rekeyed = [...this.touched].filter(
      ([id, text]) => PREDEFINED.has(id) && text !== GONE && patternIn(text) !== patternIn(PREDEFINED.get(id)),
    );
    const before = idsOf(this.draft.rows);
    const result = step();
    for (const [id, text] of rekeyed) {
      this.touched.set(id, GONE);
      this.touched.set(this.draft.rows.find((row) => textOf(row) === text && !before.includes(row.id)).id, text);
    }
    return result;
  }

  press(button, choice, word) {
    const { draft, touched } = this;
    const { selected, selectedIndex } = draft;
    const order = idsOf(draft.rows);
    if (button === 'select') draft.select(order[choice % Math.min(order.length + 1, 5)]);
    else if (button === 'cancel') return this.cancel();
    else if (button === 'restore') {
      this.rekey(() => draft.restore());
      return PREDEFINED.forEach((text, id) => touched.set(id, text));
    } else if (button === 'new' || (button === 'copy' && selected)) {
      const row = button === 'new' ? { description: word, pattern: word } : selected;
      draft.insert(row);
      touched.set(draft.selected.id, textOf(row));
      order.splice(selected ? selectedIndex : order.length, 0, draft.selected.id);
    } else if (!selected) return;
    else if (button === 'delete') {
      draft.delete();
      touched.set(order.splice(selectedIndex, 1)[0], GONE);
    } else if (button === 'move') {
      const by = choice % 2 ? 1 : -1;
      draft.move(by);
      if (order[selectedIndex + by])
        [order[selectedIndex], order[selectedIndex + by]] = [order[selectedIndex + by], selected.id];
    } else {
      draft.edit({ ...selected, [button]: word });
      touched.set(selected.id, textOf({ ...selected, [button]: word }));
    }
    expect(idsOf(draft.rows)).to.deep.equal(order);
  }
}

async function play(world, isImmediate, steps) {
  const users = world.storages.map((storage) => new User(storage));
  // For each row, the last text that each user applied. Two stand only while neither can have followed the other.
  const claims = new Map([...PREDEFINED].map(([id, text]) => [id, new Map([[undefined, text]])]));
  for (const [index, [who, action, choice]] of steps.entries()) {
    const user = users[who];
    if (action === 'wait') await world.advance(choice);
    else if (action !== 'apply') user.press(action, choice, `word${index}`);
    else {
      const seen = mapOf(user.service.dateFormats);
      const changes = user.rekey(() => user.draft.finish());
      for (const [id, text] of user.touched) {
        if (text === (seen.get(id) ?? GONE)) continue;
        const rival = claims.get(id)?.get(1 - who);
        const isFollowed = isImmediate || !rival || (rival === seen.get(id) && rival !== PREDEFINED.get(id));
        claims.set(id, new Map(isFollowed ? [] : [[1 - who, rival]]).set(who, text));
      }
      user.touched.clear();
      user.service.store.commit(changes).catch((error) => expect(error.message).to.match(/Offline|Stale/));
      await flush();
    }
    for (const each of users) each.check();
  }
  for (const { service } of users) {
    await world.drain();
    await Promise.all([service.update({}), world.drain()]);
  }
  const rows = serviceOn(syncStorage(world.text())).dateFormats;
  const stored = mapOf(rows);
  for (const [id, texts] of claims) expect(stored.get(id) ?? GONE, id).to.be.oneOf([...texts.values()]);
  expect(idsOf(rows).filter((id) => !claims.has(id))).to.deep.equal([]);
  for (const { service } of users) expect(service.dateFormats).to.deep.equal(rows);
}

const actions =
  'select select new copy delete move description pattern restore cancel apply apply apply wait wait wait';
const steps = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...actions.split(' ')), fc.nat(999)), {
  minLength: 30,
  maxLength: 90,
  size: 'max',
});

describe('one user whose requests and answers are lost at random', () => {
  // So few values that a row often goes back to what was last known to be saved.
  const state = fc.record(
    { a: fc.constantFrom('yyyy', 'MM'), b: fc.constantFrom('yyyy', 'MM'), hourCycle: fc.constantFrom('h12', 'h23') },
    { requiredKeys: [] },
  );
  const fate = fc.constantFrom('answered', 'answered', 'lost on the way', 'answer lost');

  async function save(states, fates) {
    const stored = syncStorage();
    const call = async (act) => {
      const next = fates.pop() ?? 'answered';
      const value = next === 'lost on the way' ? undefined : act();
      if (next !== 'answered') throw new Error('Offline');
      return value;
    };
    const service = serviceOn({ load: () => call(stored.load), save: (text) => call(() => stored.save(text)) });
    for (const { hourCycle, ...patterns } of states) {
      const dateFormats = Object.entries(patterns).map(([id, pattern]) => ({ id, description: '', pattern }));
      const isSaved = await service.update({ dateFormats, settings: { hourCycle } }).then(
        () => true,
        () => false,
      );
      for (const each of isSaved ? [service, serviceOn(stored)] : [service])
        expect([each.dateFormats, each.settings.hourCycle]).to.deep.equal([dateFormats, hourCycle]);
    }
  }

  it('always sees the last edit or deletion, and finds it stored whenever a save resolves', () =>
    fc.assert(
      fc.asyncProperty(fc.array(state, { minLength: 12 }), fc.array(fate, { minLength: 30 }), (states, fates) =>
        save(states, [...fates]),
      ),
      { seed: 11, numRuns: 150, includeErrorInReport: true },
    ));
});

describe('two users who press buttons at random', () => {
  for (const [name, world] of Object.entries({ synchronous: immediateWorld, asynchronous: networkWorld })) {
    it(`lose no row on one ${name} storage`, () =>
      fc.assert(
        fc.asyncProperty(steps, (steps) => play(world(), name === 'synchronous', steps)),
        { seed: 7, numRuns: 150, includeErrorInReport: true },
      ));
  }
});
