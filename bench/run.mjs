// npm run bench [zoom format …]
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';

const all = ['zoom', 'zoom-out', 'first-label', 'working-time', 'gantt', 'format', 'memory', 'dialogs', 'tables'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);

const { dependencies } = JSON.parse(readFileSync('bench/package.json', 'utf8'));
const isInstalled = Object.keys(dependencies).every((name) => existsSync(`bench/node_modules/${name}`));
if (!isInstalled) execSync('npm ci', { cwd: 'bench', stdio: 'inherit' });
console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) execFileSync(process.execPath, ['--expose-gc', `bench/${name}.mjs`], { stdio: 'inherit' });
