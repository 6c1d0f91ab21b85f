import { PreferencesService } from '../dist/index.js';
import { median, report, round } from './harness.mjs';
import { longTable } from './pages/contenders.js';

async function millisOf(work) {
  const times = [];
  for (let turn = 0; turn < 15; turn++) {
    const began = performance.now();
    await work();
    times.push(performance.now() - began);
  }
  return round(median(times));
}

function heapOf(make) {
  const used = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const before = used();
  const kept = Array.from({ length: 10 }, make);
  return (used() - before) / kept.length;
}

const rows = {};
for (const count of [200, 2000]) {
  const source = new PreferencesService();
  const timelineFormats = longTable(source.timelineFormats, count);
  const dateFormats = timelineFormats.map((_, index) => ({
    description: `Format ${index}`,
    pattern: `d MMM '${index}'`,
  }));
  await source.update({ timelineFormats, dateFormats });
  const text = source.export();
  const load = () => new PreferencesService({ storage: { load: () => text, save() {} } });
  rows[`${count} rows a table`] = {
    'load, ms': await millisOf(() => load().timelineFormats),
    'import, ms': await millisOf(() => new PreferencesService().import(text)),
    'update, ms': await millisOf(() => source.update({ timelineFormats })),
    'export, ms': await millisOf(() => source.export()),
    'heap, kB': round(heapOf(load) / 1000, 0),
  };
}
report('The preferences service', rows);
