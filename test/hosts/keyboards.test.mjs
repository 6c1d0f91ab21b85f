// Real keyboard layouts: a browser on an X server of its own, and xdotool's presses of keys by their place.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { find, keys, openFormatDialog } from './support/page.mjs';
import { bundle, HEADER, installAlone, writePage } from './support/plain.mjs';
import { tarball } from './support/project.mjs';

const missing = ['Xvfb', 'xdotool', 'setxkbmap'].find((program) => spawnSync(program, ['-help']).error);

/** X's codes, named after what a US keyboard has in each place. */
const KEY = { ctrl: 37, shift: 50, altGr: 108, z: 52, w: 25, e: 26, quote: 48, space: 65, seven: 16, bracket: 35 };

describe('other keyboards', { skip: missing && `there is no ${missing}` }, () => {
  let screen, env, browser, server, page;

  before(async () => {
    const folder = installAlone('keyboards', tarball);
    writePage(folder, HEADER + (await bundle(folder, 'all', "import 'gantt-timeline-elements';")));
    const options = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp', '-noreset'];
    screen = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
    env = { ...process.env, DISPLAY: `:${parseInt(await once(screen.stdout, 'data'))}`, WAYLAND_DISPLAY: '' };
    browser = await launchBrowser({ headless: false, env, args: ['--window-position=0,0', '--window-size=1400,1000'] });
    [server, [page]] = [await serve(folder), await browser.pages()];
  });

  after(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    screen?.kill();
  });

  const run = (program, ...args) => execFileSync(program, args.map(String), { env });
  const strike = (...chords) =>
    run('xdotool', 'key', '--delay', 60, ...chords.map((chord) => [chord].flat().join('+')));

  async function begin(layout, variant = '') {
    await page.goto(server.url);
    // With no window manager, the keys go to the window under the pointer.
    run('xdotool', 'mousemove', 4, 900, 'click', 1, 'key', KEY.shift);
    run('setxkbmap', '-layout', layout, '-variant', variant);
  }

  async function onPatternCell(...layout) {
    await begin(...layout);
    await openFormatDialog(page);
    await keys(page, ...Array(5).fill('ArrowRight'));
  }

  async function assertPattern(expected) {
    const input = await find(page, 'textbox', 'Top Date Format');
    await page
      .waitForFunction((field, text) => field.value === text, { timeout: 10_000 }, input, expected)
      .catch(() => {});
    assert.equal(await input.evaluate(({ value }) => value), expected);
  }

  for (const [layout, letter] of [
    ['ru', 'я'],
    ['il', 'ז'],
    ['ara', 'ئ'],
  ]) {
    it(`undoes and redoes on the layout ${layout}`, async () => {
      await onPatternCell(layout);
      strike(KEY.z);
      await assertPattern(letter);
      await keys(page, 'Enter');
      strike([KEY.ctrl, KEY.z]);
      await assertPattern('MMM d, y');
      strike([KEY.ctrl, KEY.shift, KEY.z]);
      await assertPattern(letter);
    });
  }

  for (const [name, layout, chords, text] of [
    ['a dead key and a space', ['us', 'intl'], [KEY.quote, KEY.space, KEY.w], "'w"],
    ['a dead key and a letter', ['us', 'intl'], [KEY.quote, KEY.e], 'é'],
    ['AltGr', ['de'], [[KEY.altGr, KEY.seven], KEY.w], '{w'],
  ]) {
    it(`types over a cell with ${name}`, async () => {
      await onPatternCell(...layout);
      strike(...chords);
      await assertPattern(text);
    });
  }

  it('zooms the header by the plus of a German keyboard', async () => {
    await begin('de');
    await (await find(page, 'application')).focus();
    strike(KEY.bracket);
    await page.waitForFunction(() => document.querySelector('gantt-timeline-header').pixelsPerDay > 20);
  });
});
