import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { formatters } from './formatters.mjs';
import { median, report, round } from './harness.mjs';

const ROUNDS = 21;
const TEN_YEARS = 3652 * 86_400;
// The golden ratio scatters them evenly, so that no two in a row are close.
const instants = Array.from(
  { length: 5000 },
  (_, index) => Date.UTC(2020, 0) + Math.floor(((index * 0.6180339887) % 1) * TEN_YEARS) * 1000,
);

/** Loading the library, compiling the pattern and printing once, in a new process. */
function coldMillis(name) {
  const code = `import { formatters } from '${new URL('formatters.mjs', import.meta.url)}';
    const began = performance.now();
    (await formatters['${name}']()).print(${instants[1]});
    console.log(performance.now() - began);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', code]));
}

function nanosEach(inputs, run) {
  let sum = 0;
  const began = performance.now();
  for (const input of inputs) sum += run(input);
  const nanos = ((performance.now() - began) * 1e6) / inputs.length;
  assert.ok(sum > 0);
  return nanos;
}

const entries = [];
for (const [name, make] of Object.entries(formatters))
  entries.push({ name, ...(await make()), printing: [], parsing: [] });

const texts = instants.map(entries.find(({ name }) => name === 'Intl.DateTimeFormat').print);
for (const { name, print, parse } of entries) {
  assert.deepEqual(instants.map(print), texts, `${name} prints something else`);
  if (parse)
    assert.deepEqual(
      texts.map((text) => print(parse(text))),
      texts,
      `${name} parses to something else`,
    );
}

for (let turn = 0; turn < ROUNDS; turn++) {
  for (const { print, parse, printing, parsing } of entries) {
    // Reading a character makes the engine join the string's pieces, which it would otherwise put off.
    printing.push(nanosEach(instants, (time) => print(time).charCodeAt(18)));
    if (parse) parsing.push(nanosEach(texts, parse));
  }
}

const [ours] = entries;
const rowOf = ({ name, printing, parsing }) => ({
  'format, ns': round(median(printing), 0),
  '× ours': round(median(printing) / median(ours.printing), 1),
  ...(parsing.length && {
    'parse, ns': round(median(parsing), 0),
    'parse, × ours': round(median(parsing) / median(ours.parsing), 1),
  }),
  'cold first call, ms': round(median([1, 2, 3, 4, 5].map(() => coldMillis(name))), 0),
});
report(
  `Formatting and parsing in Node ${process.version}`,
  Object.fromEntries(entries.map((entry) => [entry.name, rowOf(entry)])),
);
