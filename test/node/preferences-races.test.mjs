// Real tabs that write over each other in localStorage. `ROUNDS=300` runs it for longer, and `ENGINE=firefox` there.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { launchBrowser, launchFirefox } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 12);

// In the page, `change` sets the pattern of each row that it names, and deletes one for `null`.
const PAGE_SCRIPT = `
  import { PreferencesService } from './dist/preferences/service.js';
  import { browserStorage } from './dist/ui/browser-storage.js';
  const key = location.search;
  const service = new PreferencesService({ storage: browserStorage(key) });
  const ownIn = (rows) =>
    Object.fromEntries(rows.filter((row) => row.description === 'own').map((row) => [row.id, row.pattern]));
  window.stored = () => localStorage.getItem(key);
  window.state = () => [ownIn(service.dateFormats), ownIn(JSON.parse(stored())?.dateFormats ?? [])];
  window.change = (patterns) => {
    const given = Object.entries(patterns).map(([id, pattern]) => ({ id, description: 'own', pattern }));
    const rows = new Map([...service.dateFormats, ...given].map((row) => [row.id, row]));
    return service.update({ dateFormats: [...rows.values()].filter((row) => row.pattern !== null) });
  };
  window.service = service;`;

const applied = (rows, ...changes) =>
  Object.fromEntries(Object.entries(Object.assign({}, rows, ...changes)).filter(([, pattern]) => pattern !== null));

describe('tabs that save at once', () => {
  const folder = mkdtempSync(join(tmpdir(), 'preferences-races-'));
  let browser, server;
  let keys = 0;

  before(async () => {
    const stdin = { contents: PAGE_SCRIPT, resolveDir: '.' };
    await build({ stdin, bundle: true, format: 'iife', outfile: join(folder, 'page.js') });
    writeFileSync(join(folder, 'index.html'), '<!doctype html><meta charset="utf-8"><script src="page.js"></script>');
    server = await serve(folder);
    browser = await (process.env.ENGINE === 'firefox' ? launchFirefox() : launchBrowser());
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    rmSync(folder, { recursive: true });
  });

  async function openTabs(test, count) {
    const url = `${server.url}?${++keys}`;
    const tabs = [];
    while (tabs.length < count) tabs.push(await browser.newPage());
    for (const tab of tabs) await tab.goto(url);
    test.after(() => Promise.all(tabs.filter((tab) => !tab.isClosed()).map((tab) => tab.close())));
    return tabs;
  }

  async function until(read, isRight) {
    for (let tries = 0; tries < 400 && !isRight(await read()); tries++) await pause(25);
    return read();
  }

  /** Waits until every tab shows these rows and finds them stored. */
  async function expectEverywhere(tabs, rows) {
    const expected = tabs.map(() => [rows, rows]);
    const read = () => Promise.all(tabs.map((tab) => tab.evaluate('state()')));
    assert.deepEqual(await until(read, (states) => isDeepStrictEqual(states, expected)), expected);
  }

  /** Each tab runs its script in the same millisecond. Resolves to whether two of them began from the same text. */
  async function race(tabs, scripts) {
    const run = (script, start) =>
      `(async () => { stored(); while (Date.now() < ${start}); const base = stored(); await ${script}; return base; })()`;
    const start = Date.now() + 80;
    const bases = await Promise.all(tabs.map((tab, index) => tab.evaluate(run(scripts[index], start))));
    return new Set(bases).size < tabs.length;
  }

  const changing = (patterns) => `change(${JSON.stringify(patterns)})`;

  for (const count of [2, 3]) {
    it(`lose no new row, edit or deletion, with ${count} tabs`, async (test) => {
      const tabs = await openTabs(test, count);
      let rows = {};
      let overlaps = 0;
      for (let round = 0; round < ROUNDS; round++) {
        const changes = tabs.map((_, index) => {
          // Out of step, so that each kind of change meets each other kind.
          const step = round + index;
          const id = (age) => `tab${index}-${step - age}`;
          return [{ [id(0)]: 'new', [id(-1)]: 'new' }, { [id(1)]: `edit ${round}` }, { [id(1)]: null }][step % 3];
        });
        overlaps += await race(tabs, changes.map(changing));
        await expectEverywhere(tabs, (rows = applied(rows, ...changes)));
      }
      test.diagnostic(`${overlaps} of ${ROUNDS} rounds overlapped`);
      assert.ok(overlaps > 0);
    });
  }

  it('lose nothing when each saves again and again, while the others mend', async (test) => {
    const tabs = await openTabs(test, 3);
    let rows = { first: 'y' };
    await tabs[0].evaluate(changing(rows));
    await expectEverywhere(tabs, rows);
    for (let round = 0; round < ROUNDS / 2; round++) {
      const bursts = tabs.map((_, index) => {
        const [kept, dropped] = [`kept${index}-${round}`, `dropped${index}-${round}`];
        return [{ [kept]: 'first' }, { [dropped]: 'x' }, { [kept]: 'second' }, { [dropped]: null }];
      });
      const nextTask = '.then(() => fetch("/"))';
      await race(
        tabs,
        bursts.map(
          (burst) => `Promise.resolve()${burst.map((each) => `.then(() => ${changing(each)})`).join(nextTask)}`,
        ),
      );
      await expectEverywhere(tabs, (rows = applied(rows, ...bursts.flat())));
    }
  });

  it('keep the setting of each, and agree on a row that both changed', async (test) => {
    const tabs = await openTabs(test, 2);
    const settings = [{ hourCycle: 'h23' }, { firstDayOfWeek: 3 }];
    await race(
      tabs,
      settings.map((each, index) => `change({ a: '${index}' }); service.update({ settings: ${JSON.stringify(each)} })`),
    );
    const read = () => Promise.all(tabs.map((tab) => tab.evaluate('[service.settings, state()]')));
    const isSettled = ([first, second]) => isDeepStrictEqual(first, second) && Object.keys(first[0]).length === 2;
    const [first, second] = await until(read, isSettled);
    assert.deepEqual(first, second);
    assert.deepEqual(first[0], { hourCycle: 'h23', firstDayOfWeek: 3 });
    assert.match(first[1][1].a, /^[01]$/);
  });

  /** `tab` runs the script once its prompt is answered, and `meanwhile` runs while that is open. */
  async function behindPrompt(tab, script, meanwhile) {
    const prompted = new Promise((resolve) => tab.once('dialog', resolve));
    const saving = tab.evaluate(`stored(); confirm('Save?') && ${script}`);
    const prompt = await prompted;
    await meanwhile();
    await prompt.accept();
    await saving;
  }

  it('lose nothing that was saved while a prompt was open, and let the later edit win', async (test) => {
    const [a, b] = await openTabs(test, 2);
    let rows = {};
    for (let round = 0; round < ROUNDS / 4; round++) {
      const ofA = [{ [`a${round}`]: 'new', both: `a${round}` }, { [`b${round - 1}`]: null }];
      const ofB = { [`b${round}`]: 'new', both: `b${round}` };
      await behindPrompt(b, changing(ofB), async () => {
        for (const each of ofA) await a.evaluate(changing(each));
      });
      await expectEverywhere([a, b], (rows = applied(rows, ...ofA, ofB)));
    }
  });

  it('lose nothing of a tab that was closed before the prompt was answered', async (test) => {
    const [a, b] = await openTabs(test, 2);
    await behindPrompt(b, changing({ b: 'new' }), async () => {
      await a.evaluate(changing({ a: 'new' }));
      await a.close();
    });
    await expectEverywhere([b], { a: 'new', b: 'new' });
  });

  it('follow an old text that is put back, and a fresh start', async (test) => {
    const [a, b] = await openTabs(test, 2);
    await a.evaluate(changing({ old: 'y' }));
    const backup = await a.evaluate('stored()');
    await a.evaluate(changing({ later: 'y' }));
    await expectEverywhere([a, b], { old: 'y', later: 'y' });
    await b.evaluate((text) => localStorage.setItem(location.search, text), backup);
    await expectEverywhere([a], { old: 'y' });
    await b.evaluate('localStorage.clear()');
    await expectEverywhere([a], {});
    await a.evaluate(changing({ fresh: 'y' }));
    await expectEverywhere([a, b], { fresh: 'y' });
  });
});
