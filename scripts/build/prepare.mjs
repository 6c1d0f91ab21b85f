// npm runs `prepare` to pack, to publish and to install from a git URL, and those need dist/. It also runs it after a
// plain install in a checkout, where a build would only be a wait.
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const isInstall = ['ci', 'install'].includes(process.env.npm_command);
// npm sets this while it installs the dependencies of a git dependency; it may then skip straight to packing.
const isGitDependency = '_PACOTE_NO_PREPARE_' in process.env;

if (!isInstall || isGitDependency || !existsSync('.git')) {
  rmSync('dist', { recursive: true, force: true });
  // Standard output belongs to `npm pack`, whose callers read the tarball's name from it.
  execSync('node scripts/install.mjs && npm run build', { stdio: ['ignore', process.stderr, 'inherit'] });
}
