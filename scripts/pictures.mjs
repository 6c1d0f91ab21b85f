// Makes the manual's pictures from the built demo and the single script, at a fixed date.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { build } from 'esbuild';
import { launchBrowser } from './browser.mjs';
import { setClock } from './clock.mjs';
import { edit, ganttRecipe, libraryRecipes } from './examples.mjs';
import { addPlan, PLAN_PAGE } from './pictures/plan.mjs';
import { serve } from './serve.mjs';

const NOW = Date.parse('2026-03-25T11:00Z');
const FOLDER = 'docs/images';
const LIBRARIES = 'test/hosts/charts';

const tier = (unit, pattern, align = 'center', interval = 1) => ({ unit, interval, pattern, align, tickLines: true });
const months = tier('months', 'LLLL y', 'left');
const weekNumbers = {
  top: tier('weeks', "'Week' w"),
  bottom: tier('days', 'EEE d'),
};
const calendarMonths = { top: tier('years', 'y', 'left'), bottom: tier('months', 'LLLL') };

/** For each picture its strips: a header's attributes, and its tiers unless the predefined ones serve. */
const STRIPS = {
  'middle-tier': [
    {
      attributes: { start: '2026-03-15', 'pixels-per-day': 25.08, 'shade-weekends': '' },
      tiers: { top: months, middle: tier('weeks', "'Week' w"), bottom: tier('days', 'd') },
    },
  ],
  'fiscal-years': [
    {
      attributes: { start: '2026-04-01', 'pixels-per-day': 1.925, 'fiscal-year-start': 10 },
      tiers: {
        top: tier('fiscal-years', "'FY {fiscalYear}'", 'left'),
        middle: tier('fiscal-quarters', "'Q{fiscalQuarter}'"),
        bottom: tier('months', 'LLL'),
      },
    },
  ],
  'project-weeks': [
    {
      attributes: { start: '2026-02-15', 'pixels-per-day': 12.55, origin: '2026-03-02' },
      tiers: { top: tier('weeks', "'Sprint {n}'", 'center', 2), bottom: tier('weeks', "'Week {n}'") },
    },
  ],
  'week-rule': [
    { caption: 'locale="en-US"', attributes: { start: '2020-12-27', 'pixels-per-day': 58.6 }, tiers: weekNumbers },
    {
      caption: 'locale="en-US" first-day-of-week="1" minimal-days-in-first-week="4"',
      attributes: {
        start: '2020-12-27',
        'pixels-per-day': 58.6,
        'first-day-of-week': 1,
        'minimal-days-in-first-week': 4,
      },
      tiers: weekNumbers,
    },
  ],
  calendars: [
    ['fa-IR-u-ca-persian', 'rtl', '2025-01-20', 276],
    ['en-US-u-ca-hebrew', 'ltr', '2026-07-15', 267],
    ['ar-SA-u-ca-islamic-umalqura', 'rtl', '2026-03-20', 265],
  ].map(([locale, dir, start, days]) => ({
    caption: `locale="${locale}"`,
    attributes: { locale, dir, start, 'pixels-per-day': 878 / days },
    tiers: calendarMonths,
  })),
  themes: [
    ['color-scheme: light', ''],
    ['color-scheme: dark', ''],
    ['--timeline-background: #fbf3e2; --timeline-color: #5a3e1b; --timeline-now-color: #0f766e', 'font-family: serif'],
  ].map(([caption, more]) => ({
    caption,
    attributes: {
      start: '2026-03-08',
      'pixels-per-day': 25.08,
      'show-now': '',
      'shade-weekends': '',
      style: `${caption}; ${more}`,
    },
  })),
};

const STRIP_PAGE = `<!doctype html><html lang="en-US"><style>
  body { width: 880px; margin: 0; font-family: system-ui, sans-serif }
  p { margin: 0; padding: 10px 2px 5px; color: #5b6577; font: 12px/16px ui-monospace, 'Liberation Mono', monospace }
  div { border: solid #ccc; border-width: 1px 1px 0 }
</style><body>`;

/** Runs in the page. */
async function addStrips(strips) {
  document.body.replaceChildren();
  for (const { caption, attributes, tiers } of strips) {
    const header = document.createElement('gantt-timeline-header');
    for (const [name, value] of Object.entries(attributes)) header.setAttribute(name, value);
    header.preferences = new window.GanttTimelineElements.PreferencesService();
    const timelineFormats = tiers && [{ enabled: true, pixelsPerDay: 1, divider: true, ...tiers }];
    await header.preferences.update({ timelineFormats });
    if (caption) document.body.appendChild(document.createElement('p')).append(caption);
    document.body.appendChild(document.createElement('div')).append(header);
  }
}

async function newPage(browser) {
  const page = await browser.newPage();
  await page.emulateTimezone('UTC');
  await page.evaluateOnNewDocument(setClock, NOW);
  return page;
}

async function shoot(page, name, selector) {
  const subject = selector ? await page.waitForSelector(selector, { visible: true }) : page;
  await page.mouse.move(0, 0);
  await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  });
  await subject.screenshot({ path: `${FOLDER}/${name}.png` });
  console.log(`${FOLDER}/${name}.png`);
}

async function choose(page, name) {
  await (await page.waitForSelector(`::-p-aria([name="${name}"][role="menuitem"])`)).click();
}

async function shootDemo(page, url) {
  await page.goto(url);
  await page.waitForSelector('#markup ::-p-text(pixels-per-day="19")');
  await shoot(page, 'demo');

  await page.click('gantt-timeline-header', { button: 'right' });
  await choose(page, 'TimeLine Format…');
  await shoot(page, 'timeline-dialog', 'timeline-format-dialog >>> dialog');
  await page.keyboard.press('Escape');

  await page.click('th.start button', { button: 'right' });
  await choose(page, 'Date Format…');
  await shoot(page, 'date-dialog', 'date-format-dialog >>> dialog');
}

async function shootStrips(page) {
  await page.goto('about:blank');
  await page.setContent(STRIP_PAGE);
  await page.addScriptTag({ path: 'dist/gantt-timeline-elements.min.js' });
  for (const [name, strips] of Object.entries(STRIPS)) {
    await page.evaluate(addStrips, strips);
    await shoot(page, name, 'body');
  }
}

async function shootMenu(page) {
  await page.setViewport({ width: 880, height: 484, deviceScaleFactor: 2 });
  await page.setContent(PLAN_PAGE);
  await page.addScriptTag({ path: 'dist/gantt-timeline-elements.min.js' });
  await page.evaluate(addPlan);
  await page.mouse.click(370, 49, { button: 'right' });
  await (await page.waitForSelector('#axis >>> [role=menuitem][aria-haspopup=menu]')).click();
  await shoot(page, 'menu');
}

/** The recipes of docs/charts.md, as they stand there. */
async function shootCharts(page) {
  if (!existsSync(`${LIBRARIES}/node_modules`)) execSync('npm ci', { cwd: LIBRARIES, stdio: 'inherit' });
  const [line, gantt] = [libraryRecipes().uPlot, ganttRecipe()];
  await page.setContent(`<!doctype html><html lang="en-US"><style>
    body { width: 880px; margin: 0; font: 13px system-ui, sans-serif }
    body #gantt { height: 251px; margin-top: 16px; border: 1px solid #ccc }
  </style>${line.html}${gantt.html}`);
  const entry = `'${process.cwd()}/dist/index.js'`;
  for (const contents of [edit(line.setup, "'gantt-timeline-elements/link'", entry) + line.js, gantt.js]) {
    const stdin = { contents, resolveDir: LIBRARIES };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', outdir: '.', write: false });
    const [script, styles] = outputFiles.map(({ text }) => text);
    if (styles) await page.addStyleTag({ content: styles });
    await page.evaluate(`(async () => { ${script} })()`);
  }
  await page.waitForSelector('.bar');
  await shoot(page, 'charts', 'body');
}

mkdirSync(FOLDER, { recursive: true });
const server = await serve('site');
// Grey edges on text, unlike coloured ones, suit every screen.
const browser = await launchBrowser({ args: ['--disable-lcd-text'] });
try {
  await shootDemo(await newPage(browser), server.url);
  for (const shootMore of [shootStrips, shootMenu, shootCharts]) await shootMore(await newPage(browser));
} finally {
  await browser.close();
  await server.close();
}
