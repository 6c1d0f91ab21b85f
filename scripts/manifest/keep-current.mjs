import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';

/** Writes generated files, given as `{ path: text }`. With --check it only compares, and fails if one differs. */
export async function keepCurrent(command, files) {
  for (const [filepath, raw] of Object.entries(files)) {
    const text = /\.(json|txt)$/.test(filepath)
      ? raw
      : await format(raw, { ...(await resolveConfig(filepath)), filepath });
    if (existsSync(filepath) && readFileSync(filepath, 'utf8') === text) continue;
    if (process.argv.includes('--check')) {
      console.error(`${filepath} is out of date. Run \`${command}\`, and review the change.`);
      process.exitCode = 1;
    } else {
      mkdirSync(dirname(filepath), { recursive: true });
      writeFileSync(filepath, text);
    }
  }
}
