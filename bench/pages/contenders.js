// Each contender fills a box, and gives a function that shows CENTRE in the middle at a scale in pixels a day.
const DAY = 86_400_000;
const HEIGHT = 54;
export const WIDTH = 1920;
const TODAY = Date.UTC(2026, 5, 15, 12);

const FAR_OFF = Date.UTC(9000, 5, 15, 12);

const rangeAt = (scale, centre = TODAY) => [-1, 1].map((side) => centre + (side * WIDTH * DAY) / scale / 2);

async function header(box, { centre = TODAY, rowCount, settings, isBaseline } = {}) {
  const { PreferencesService } = await (isBaseline ? import('baseline') : import('../../dist/index.js'));
  const element = Object.assign(document.createElement('gantt-timeline-header'), {
    preferences: new PreferencesService(),
    ...settings,
  });
  if (rowCount)
    await element.preferences.update({ timelineFormats: longTable(element.preferences.timelineFormats, rowCount) });
  box.append(element);
  element.fit(...rangeAt(1, centre));
  return (scale) => element.zoomTo(scale);
}

/** Nights, weekends and 1,000 holidays, one in every eleven days about `centre`. */
function timeOff(centre = TODAY) {
  const dateOf = (index) => new Date(centre + (index - 500) * 11 * DAY).toISOString().slice(0, 10);
  const holidays = Array.from({ length: 1000 }, (_, index) => dateOf(index));
  return { workingHours: 'Mo-Fr 08:00-17:00', holidays, nonWorkingTime: 'hide' };
}

async function visTimeline(box, options) {
  const { Timeline } = await import('vis-timeline/standalone');
  const [start, end] = rangeAt(1);
  let timeline;
  // It stays blank if it is moved before its first draw.
  await new Promise((onInitialDrawComplete) => {
    timeline = new Timeline(box, [], {
      start,
      end,
      orientation: 'top',
      showCurrentTime: false,
      onInitialDrawComplete,
      ...options,
    });
  });
  return (scale) => timeline.setWindow(...rangeAt(scale), { animation: false });
}

/** The same time as `timeOff`. */
function hiddenDates() {
  const dayOff = (date) => ({ start: new Date(`${date}T00:00`), end: new Date(`${date}T24:00`) });
  return [
    { start: '2026-06-15T17:00', end: '2026-06-16T08:00', repeat: 'daily' },
    { start: '2026-06-20T00:00', end: '2026-06-22T00:00', repeat: 'weekly' },
    ...timeOff().holidays.map(dayOff),
  ];
}

/** The predefined rows, each repeated at scales up to the next one's. */
export function longTable(rows, count) {
  const each = Math.ceil(count / rows.length);
  const copies = rows.flatMap((row, index) => {
    const ratio = (rows[index + 1]?.pixelsPerDay ?? 1e8) / row.pixelsPerDay;
    return Array.from({ length: each }, (_, step) => ({
      ...row,
      id: undefined,
      pixelsPerDay: row.pixelsPerDay * ratio ** (step / each),
    }));
  });
  return copies.slice(0, count);
}

export const contenders = {
  'An empty frame': () => () => {},

  'The floor'(box) {
    const canvas = box.appendChild(document.createElement('canvas'));
    Object.assign(canvas, { width: WIDTH * devicePixelRatio, height: HEIGHT * devicePixelRatio });
    canvas.style.width = `${WIDTH}px`;
    const context = canvas.getContext('2d');
    context.scale(devicePixelRatio, devicePixelRatio);
    context.font = '12px sans-serif';
    const labels = Array.from({ length: 50 }, (_, index) => `${1980 + index}`);
    return (scale) => {
      context.clearRect(0, 0, WIDTH, HEIGHT);
      labels.forEach((label, index) => {
        const x = Math.round(index * 38 + ((scale * 100) % 17));
        context.fillRect(x, HEIGHT / 2, 1, HEIGHT / 2);
        context.fillText(label, x + 4, HEIGHT - 9);
      });
    };
  },

  Ours: header,
  Baseline: (box) => header(box, { isBaseline: true }),
  'Ours in year 9000': (box) => header(box, { centre: FAR_OFF }),
  'Ours, time hidden': (box) => header(box, { settings: timeOff() }),
  'Ours, time hidden, in year 9000': (box) => header(box, { centre: FAR_OFF, settings: timeOff(FAR_OFF) }),
  'Ours with 2,000 rows': (box) => header(box, { rowCount: 2000 }),

  async 'Ours, Hebrew calendar'(box) {
    const show = await header(box);
    box.firstElementChild.locale = 'en-US-u-ca-hebrew';
    return show;
  },

  async uPlot(box) {
    const { default: uPlot } = await import('uplot');
    const seconds = (scale) => rangeAt(scale).map((time) => time / 1000);
    const axes = [{ size: HEIGHT - 4, grid: { show: false } }, { show: false }];
    const options = {
      width: WIDTH,
      height: HEIGHT,
      padding: [0, 0, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      axes,
    };
    const plot = new uPlot({ ...options, series: [{}, {}] }, [seconds(0.1), [null, null]], box);
    return (scale) => {
      const [min, max] = seconds(scale);
      plot.setScale('x', { min, max });
    };
  },

  'vis-timeline': visTimeline,
  'vis-timeline, time hidden': (box) => visTimeline(box, { hiddenDates: hiddenDates() }),

  async 'dhtmlx-gantt'(box) {
    const { gantt } = await import('dhtmlx-gantt');
    const levels = [
      [0.3, ['year', '%Y'], ['quarter', '%M'], 91],
      [1.6, ['year', '%Y'], ['month', '%M'], 30],
      [4.2, ['month', '%F %Y'], ['week', '%j'], 7],
      [24, ['month', '%F %Y'], ['day', '%j'], 1],
      [1000, ['day', '%D, %M %j'], ['hour', '%H'], 1 / 24],
    ];
    box.style.height = `${HEIGHT + 20}px`;
    Object.assign(gantt.config, { show_grid: false, scale_height: HEIGHT });
    gantt.init(box);
    return (scale) => {
      const [, top, bottom, days] = levels.findLast(([least]) => least <= scale) ?? levels[0];
      const [start_date, end_date] = rangeAt(scale).map((time) => new Date(time));
      const scales = [top, bottom].map(([unit, format]) => ({ unit, step: 1, format }));
      Object.assign(gantt.config, { start_date, end_date, scales, min_column_width: scale * days });
      gantt.render();
    };
  },
};
