// Packs the package afresh, and has publint and Are the Types Wrong judge the tarball.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pack } from './pack.mjs';

const run = (command) => execSync(command, { stdio: 'inherit' });
const folder = mkdtempSync(join(tmpdir(), 'gantt-timeline-pack-'));

try {
  const tarball = pack(folder);
  run(`npx publint run "${tarball}" --strict`);
  // The single script is for a <script> tag, and has no types.
  run(
    `npx attw "${tarball}" --profile esm-only --format table-flipped --exclude-entrypoints dist/gantt-timeline-elements.min.js`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
