// Prints the manual's scrolling chart to PDF, and reads the paper's pixels. Needs `pdftoppm`, of poppler-utils.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { assertNear, frames, useBrowser } from './support/page.mjs';
import { bundle, installAlone, writePage } from './support/plain.mjs';
import { tarball } from './support/project.mjs';

const visit = useBrowser();
const [CHART] = /<gantt-timeline-header scroll-target="chart".*?<\/style>/s.exec(
  readFileSync('docs/header.md', 'utf8'),
);
const PRINT_STYLE = `<style>
  body { margin: 0; print-color-adjust: exact }
  gantt-timeline-header { --timeline-background: #000; --timeline-color: #fff }
  .rows .bar { background: #f00 }
  @media print { gantt-timeline-header { --timeline-background: #fff; --timeline-color: #000 } }
</style>`;
let folder, script;

before(async () => {
  folder = installAlone('printing', tarball);
  script = await bundle(folder, 'all', "import 'gantt-timeline-elements';");
});

/** Gives a function that lists the columns of one row of the first page that have a colour, at 96 dots an inch. */
async function print(page, paper) {
  const input = await page.pdf({ ...paper, pageRanges: '1' });
  const image = execFileSync('pdftoppm', ['-r', '96', '-singlefile', '-H', '100'], { input, maxBuffer: 2 ** 26 });
  const [head, width] = /^P6\s(\d+) \d+\s255\s/.exec(image.toString('latin1', 0, 30));
  return (y, color) =>
    Array.from({ length: width }, (_, x) => x).filter((x) =>
      color.every((part, channel) => Math.abs(image[head.length + (y * width + x) * 3 + channel] - part) < 60),
    );
}

const stateOf = (page) =>
  page.evaluate(() => {
    const { start, end, scrollTarget, shadowRoot } = document.querySelector('gantt-timeline-header');
    const canvas = shadowRoot.querySelector('canvas');
    return [start, end, scrollTarget.scrollLeft, scrollTarget.style.cssText, canvas.toDataURL()];
  });

/** The chart at its end in a window 800 px wide. A blue marker spans the same days as the first bar. */
function withChart(dir, steps) {
  writePage(folder, `<body dir="${dir}">${CHART}${PRINT_STYLE}${script}`);
  return visit(folder, async (page) => {
    await page.setViewport({ width: 800, height: 600 });
    await page.evaluate(() => {
      const header = document.querySelector('gantt-timeline-header');
      document.querySelector('.bar').style.cssText = `--day: ${header.dayOf('2027-12-08')}; --days: 4`;
      header.markers = [{ start: '2027-12-08', end: '2027-12-12', name: '', color: '#00f' }];
      header.start = header.max;
    });
    await frames(page);
    await frames(page);
    await steps(page);
  });
}

describe('on paper', () => {
  for (const [dir, format, landscape] of [
    ['ltr', 'A4', true],
    ['ltr', 'A5', false],
    ['rtl', 'A3', true],
  ]) {
    it(`bars stand under their dates, in the print style's colours: ${format}, ${dir}`, () =>
      withChart(dir, async (page) => {
        const before = await stateOf(page);
        const columns = await print(page, { format, landscape });
        const [marker, bar] = [columns(52, [0, 0, 255]), columns(72, [255, 0, 0])];
        assertNear(bar.length, 96, 2);
        assertNear(marker[0], bar[0], 1);
        assertNear(marker.at(-1), bar.at(-1), 1);
        assert.deepEqual(columns(3, [0, 0, 0]), []);
        const ink = [36, 38, 40, 42, 44].flatMap((y) => columns(y, [0, 0, 0]));
        assert.ok(ink.length > 20, 'the labels are black');
        await frames(page);
        await frames(page);
        assert.deepEqual(await stateOf(page), before);
      }));
  }

  it('a host can fit another range to the paper', () =>
    withChart('ltr', async (page) => {
      await page.evaluate(() => {
        const header = document.querySelector('gantt-timeline-header');
        addEventListener('beforeprint', () => header.fit('2027-12-04', '2027-12-14'));
      });
      const columns = await print(page, { width: '1000px', height: '500px' });
      for (const found of [columns(52, [0, 0, 255]), columns(72, [255, 0, 0])]) {
        assertNear(found[0], 400, 2);
        assertNear(found.at(-1), 799, 2);
      }
    }));
});
