// npm run bench [zoom format memory dialogs tables]
import { execFileSync, execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';

const all = ['zoom', 'format', 'memory', 'dialogs', 'tables'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);

if (!existsSync('bench/node_modules')) execSync('npm ci', { cwd: 'bench', stdio: 'inherit' });
console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) execFileSync(process.execPath, ['--expose-gc', `bench/${name}.mjs`], { stdio: 'inherit' });
