import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Copies what a commit of everything would hold. */
export function copyCheckout(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = execSync('git ls-files -z --cached --others --exclude-standard', { encoding: 'utf8' }).split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
}

/** Runs `npm pack` in a copy, since packing rebuilds dist/ from nothing. Returns the tarball's path, in `folder`. */
export function pack(folder) {
  const copy = join(folder, 'checkout');
  copyCheckout(copy);
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  const name = execSync('npm pack --loglevel warn --pack-destination ..', { cwd: copy, encoding: 'utf8' });
  // Tests work in `folder`, and must not find the project's packages there.
  rmSync(copy, { recursive: true });
  return join(folder, name.trim().split('\n').at(-1));
}
