import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export const tarball = process.env.TARBALL;
if (!tarball) throw new Error('These tests need a tarball. Run them with `npm run test:hosts`.');

export const folderFor = (name) => join(dirname(tarball), name);

function attempt(folder, command, env) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: folder,
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1', npm_config_audit: 'false', npm_config_fund: 'false', ...env },
  });
  return { status, output: stdout + stderr };
}

export function run(folder, command, env) {
  const { status, output } = attempt(folder, command, env);
  assert.equal(status, 0, `${command} failed in ${folder}:\n${output}`);
  return output;
}

/** Copies an application out of the checkout, and installs its locked packages and the tarball. */
export function install(source) {
  const folder = folderFor(basename(source));
  const lockOf = (app) => readFileSync(join(app, 'package-lock.json'), 'utf8');
  const isInstalled = existsSync(join(folder, 'node_modules')) && lockOf(folder) === lockOf(source);
  for (const old of ['src', 'fixtures', '.angular', 'node_modules/gantt-timeline-elements']) {
    rmSync(join(folder, old), { recursive: true, force: true });
  }
  cpSync(source, folder, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|\.angular)$/.test(basename(path)),
  });
  if (!isInstalled) run(folder, 'npm ci --include=dev');
  // Not saved, since a lock file would hold the tarball's hash, which every change of the source alters.
  run(folder, `npm install --no-save --include=dev --prefer-offline "${tarball}"`);
  return folder;
}

export function addFixtures(folder, name) {
  cpSync(`test/hosts/fixtures/${name}`, join(folder, 'fixtures'), { recursive: true });
}

/** The compiler must refuse each line of `file` that is marked as wrong, and no other line of any file. */
export function assertRefusesMarkedLines(folder, command, file) {
  const lines = readFileSync(join(folder, file), 'utf8').split('\n');
  const marked = lines.flatMap((line, index) =>
    /(\/\/|<!--) wrong\b/.test(line) ? `${basename(file)}:${index + 1}` : [],
  );
  const { output } = attempt(folder, command);
  // eslint-disable-next-line no-control-regex -- Angular's compiler colours its output whatever it is told
  const plain = output.replace(/\x1b\[\d+m/g, '');
  const refused = [...plain.matchAll(/^(\S+?)[(:](\d+)[,:]\d+\)?(?::| -) error/gm)].map(
    ([, at, line]) => `${basename(at)}:${line}`,
  );
  assert.notEqual(marked.length, 0);
  assert.deepEqual([...new Set(refused)].sort(), marked.sort(), `Marked: ${marked.join(' ')}\n${plain}`);
}
