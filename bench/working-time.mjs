import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { workingCalendar } from '../dist/timeline/index.js';
import { median, report, round } from './harness.mjs';

// The peer's package holds only its sources, which Node cannot import as they are.
const { outputFiles } = await build({
  stdin: {
    contents: "export * from '@d3fc/d3fc-discontinuous-scale'",
    resolveDir: fileURLToPath(new URL('.', import.meta.url)),
  },
  mainFields: ['module', 'main'],
  bundle: true,
  format: 'esm',
  write: false,
});
const fc = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

// The peer knows only the system's zone.
const timeZone = (process.env.TZ = 'America/New_York');
const DAY = 86_400_000;

const night = [
  ['SOD', '08:00'],
  ['17:00', 'EOD'],
];
const allDay = [['SOD', 'EOD']];
const makePeer = () =>
  fc.discontinuitySkipWeeklyPattern({
    ...Object.fromEntries(['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'].map((day) => [day, night])),
    Saturday: allDay,
    Sunday: allDay,
  });
const makeOurs = (holidays) => workingCalendar({ workingHours: 'Mo-Fr 08:00-17:00', holidays, timeZone });

function timed(work) {
  const began = performance.now();
  const result = work();
  return { result, millis: performance.now() - began };
}

// Each question has other ends than the last, so that no answer can be remembered.
const centuries = Array.from({ length: 1000 }, (_, day) => [new Date(1980, 0, day, 10), new Date(2080, 0, day, 15)]);

function rowOf(duration, questions) {
  const first = timed(() => duration(...questions[0]));
  const turns = Array.from({ length: 9 }, () => timed(() => questions.map((ends) => duration(...ends))));
  return {
    first: first.millis,
    warm: median(turns.map(({ millis }) => millis)) / questions.length,
    answers: turns[0].result,
  };
}

const ours = rowOf(makeOurs().duration, centuries);
const peer = rowOf(makePeer().distance, centuries.slice(0, 3));
assert.deepEqual(peer.answers, ours.answers.slice(0, 3), 'The peer measures something else');
report(
  `Working time over 100 years, in Node ${process.version}`,
  Object.fromEntries(
    Object.entries({ workingCalendar: ours, '@d3fc/d3fc-discontinuous-scale': peer }).map(([name, { first, warm }]) => [
      name,
      { 'first call, ms': round(first), 'warm, µs': round(warm * 1000), '× ours': round(warm / ours.warm, 0) },
    ]),
  ),
);
assert.ok(peer.warm >= 100 * ours.warm, 'Once warm, duration must be 100 times as fast as the peer');

const rows = {};
for (const count of [1000, 100_000]) {
  const dateOf = (index) => new Date(Date.UTC(2000, 0) + 11 * index * DAY).toISOString().slice(0, 10);
  const holidays = Array.from({ length: count }, (_, index) => ({ date: dateOf(index) }));
  const { result: calendar, millis } = timed(() => makeOurs(holidays));
  const row = (rows[`${count} holidays`] = { 'making it, ms': round(millis) });
  for (const year of [2027, 9000]) {
    const start = Date.UTC(year, 0);
    const frame = () => {
      let sum = 0;
      for (let hour = 0; hour < 1000; hour++) sum += calendar.duration(start, start + hour * 3_600_000);
      assert.ok(sum > 0);
    };
    row[`1,000 calls in ${year}, µs`] = round(1000 * median(Array.from({ length: 201 }, () => timed(frame).millis)), 0);
  }
}
report('A working calendar with holidays', rows);
