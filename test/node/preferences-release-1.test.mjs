// The first release's own service, built from the history, shares a storage with today's.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { build } from 'esbuild';
import { PreferencesService } from 'gantt-timeline-elements';

const RELEASE = 'adc054163af991258dfe844cba2a798d089dd600';
const hasHistory = spawnSync('git', ['cat-file', '-e', RELEASE]).status === 0;
const skip = !hasHistory && `This clone lacks the first release's commit, ${RELEASE}. Try git fetch --unshallow.`;
const released = (path) => execFileSync('git', ['show', `${RELEASE}:${path}`], { encoding: 'utf8' });

async function buildRelease() {
  const fromHistory = (plugin) => {
    plugin.onResolve({ filter: /./ }, ({ path, importer }) => ({
      path: posix.join(posix.dirname(importer), path).replace(/\.js$/, '.ts'),
      namespace: 'history',
    }));
    plugin.onLoad({ filter: /./ }, ({ path }) => ({ contents: released(path), loader: 'ts' }));
  };
  const { outputFiles } = await build({
    entryPoints: ['src/preferences/service.ts'],
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    plugins: [{ name: 'history', setup: fromHistory }],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

const secondFixture = readFileSync(new URL('../fixtures/preferences/version-2.json', import.meta.url), 'utf8');
const tier = (changes) => ({ unit: 'months', interval: 1, pattern: 'MMM', align: 'left', tickLines: true, ...changes });
const hostRow = (id, pixelsPerDay) => ({ id, enabled: true, pixelsPerDay, divider: true, top: tier(), bottom: tier() });
const rowOf = (service, id) => service.timelineFormats.find((row) => row.id === id);
const change = (service, id, changes) =>
  service.update({
    timelineFormats: service.timelineFormats.flatMap((row) =>
      row.id !== id ? row : changes ? { ...row, ...changes } : [],
    ),
  });

describe('the first release', { skip }, async () => {
  if (skip) return;
  const First = (await buildRelease()).PreferencesService;
  const isValidThen = new Ajv().compile(JSON.parse(released('preferences.schema.json')));

  function share(text) {
    const storage = { text, load: () => storage.text, save: (next) => (storage.text = next) };
    const first = () => new First({ storage, locale: 'en-US' });
    const today = (options) => new PreferencesService({ storage, locale: 'en-US', ...options });
    return { storage, first, today };
  }

  /** The second fixture without its new units, as today's service saves it. */
  async function shareVersion1() {
    const shared = share(secondFixture);
    await change(shared.today(), 'week-dates', null);
    await change(shared.today(), 'days', { middle: undefined });
    assert.ok(isValidThen(JSON.parse(shared.storage.text)));
    return shared;
  }

  it('leaves a version 2 text as it is, and keeps its own change until it can save again', async () => {
    const { storage, first, today } = share(secondFixture);
    const old = first();
    await assert.rejects(change(old, 'months', { divider: false }), /newer release \(version 2\)/);
    await assert.rejects(old.import(secondFixture), /newer release/);
    assert.equal(storage.text, secondFixture);
    await change(today(), 'week-dates', null);
    await change(today(), 'days', { middle: undefined });
    await old.update({});
    assert.deepEqual(
      today().timelineFormats.map(({ id, divider }) => [id, divider]),
      [
        ['months', false],
        ['weeks', true],
        ['days', true],
        ['w41c7-5hh0e', true],
      ],
    );
  });

  it('keeps the new fields, the settings and the named labels through its own saves', async () => {
    const { first, today } = await shareVersion1();
    const before = today();
    const old = first();
    assert.equal(old.store.problem, undefined);
    assert.equal(rowOf(old, 'weeks').bottom.pattern, "'KW' w");
    await old.update({ timelineFormats: old.timelineFormats.map((row) => ({ ...row, divider: false })) });
    await old.import(old.export());
    assert.deepEqual(
      today().timelineFormats,
      before.timelineFormats.map((row) => ({ ...row, divider: false })),
    );
    assert.deepEqual(today().settings, JSON.parse(secondFixture).settings);
    assert.equal(rowOf(today(), 'weeks').bottom.pattern, "'CW' w");
  });

  for (const pattern of ['ww', 'd']) {
    it(`ends a named label by changing its pattern to ${pattern}`, async () => {
      const { first, today } = await shareVersion1();
      await change(first(), 'weeks', { bottom: { ...rowOf(first(), 'weeks').bottom, pattern } });
      for (const locale of ['en-US', 'de']) assert.equal(rowOf(today({ locale }), 'weeks').bottom.pattern, pattern);
    });
  }

  for (const ids of [
    ['a', 'b', 'c'],
    ['years', 'months', 'days'],
  ]) {
    it(`shows a host's rows ${ids}, and its edit, deletion and copy count as the user's`, async () => {
      const { storage, first, today } = share();
      const rows = ids.map((id, index) => hostRow(id, index + 1));
      await today({ defaults: { timelineFormats: rows } }).update({});
      assert.ok(isValidThen(JSON.parse(storage.text)));
      const old = first();
      const [a, b] = old.timelineFormats;
      assert.deepEqual(
        old.timelineFormats.map((row) => ({ ...row, $default: undefined })),
        rows.map((row) => ({ ...row, $default: undefined })),
      );
      await old.update({ timelineFormats: [a, { ...b, top: tier({ pattern: 'y' }) }, { ...a, id: 'copy' }] });

      const later = rows.map((row) => ({ ...row, divider: false }));
      assert.deepEqual(today({ defaults: { timelineFormats: later } }).timelineFormats, [
        later[0],
        { ...later[1], top: tier({ pattern: 'y' }) },
        { ...rows[0], id: 'copy' },
      ]);
    });
  }
});
