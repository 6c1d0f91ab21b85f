// A project with no framework, and the package's main job in it.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { assertNear, chooseTopPattern, drag } from './page.mjs';
import { folderFor, run } from './project.mjs';

export const HEADER =
  '<gantt-timeline-header start="2026-03-01" pixels-per-day="20" time-zone="UTC"></gantt-timeline-header>';

export function installAlone(name, specifier) {
  const folder = folderFor(name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, `npm install --prefer-offline "${specifier}"`);
  return folder;
}

/** Bundles a module as a whole copy of all that it imports. Returns its script tag. */
export async function bundle(folder, name, contents) {
  await build({
    stdin: { contents, resolveDir: folder },
    outdir: join(folder, name),
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    minify: true,
  });
  return `<script type="module" src="${name}/stdin.js"></script>`;
}

export function writePage(folder, body) {
  writeFileSync(join(folder, 'index.html'), `<!doctype html><html lang="en"><meta charset="utf-8">${body}`);
}

/** Stretches the header, edits its format through both dialogs, and sees the row applied. */
export async function doesTheMainJob(page, header = "document.querySelector('gantt-timeline-header')") {
  await drag(page, 100, { stretch: true });
  assertNear(await page.evaluate(`${header}.pixelsPerDay`), 40);
  const rowScale = await page.evaluate(`${header}.activeFormat.pixelsPerDay`);
  assert.ok(rowScale < 39);
  await chooseTopPattern(page, "'Plan' y");
  assert.equal(await page.evaluate(`${header}.intervals().top[0].label`), 'Plan 2026');
  assert.equal(await page.evaluate(`${header}.pixelsPerDay`), rowScale);
}
