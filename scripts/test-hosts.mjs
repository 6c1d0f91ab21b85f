// Packs the package, and runs test/hosts/ against the tarball outside the checkout. Arguments choose files: `vue react`.
// HOSTS_FOLDER names a folder in which to keep the installed applications for the next run.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pack } from './pack.mjs';

const all = readdirSync('test/hosts').flatMap((file) => /^(.*)\.test\.mjs$/.exec(file)?.[1] ?? []);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no host test "${unknown}". Choose from ${all.join(', ')}.`);

const kept = process.env.HOSTS_FOLDER;
const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), 'gantt-timeline-hosts-'));
try {
  const files = chosen.map((name) => `test/hosts/${name}.test.mjs`);
  const { status } = spawnSync(process.execPath, ['--test', '--test-concurrency=1', '--test-reporter=spec', ...files], {
    stdio: 'inherit',
    env: { ...process.env, TARBALL: pack(folder) },
  });
  process.exitCode = status ?? 1;
} finally {
  if (!kept) rmSync(folder, { recursive: true });
}
