// The small plan over which the README shows the menu.

export const PLAN_PAGE = `<!doctype html><html lang="en-US"><style>
  body { position: relative; height: 482px; margin: 0; overflow: hidden; border: 1px solid #d5d9e2; border-radius: 8px;
    font: 13px system-ui, sans-serif; --timeline-color: #1c2330; --timeline-line-color: #d5d9e2 }
  gantt-timeline-header { height: 75px }
  timeline-grid { height: 100%; --timeline-line-color: #eef0f4 }
  .bar { position: absolute; box-sizing: border-box; padding: 0 9px; border-radius: 5px; line-height: 26px; white-space: nowrap;
    background: color-mix(in srgb, var(--hue) 26%, #fff); color: color-mix(in srgb, var(--hue) 35%, #111) }
</style>
<gantt-timeline-header id="axis" start="2026-03-09" pixels-per-day="25.08" first-day-of-week="1" minimal-days-in-first-week="4"
  origin="2026-01-12" fiscal-year-start="4" non-working-time="hide" allow-hiding></gantt-timeline-header>
<timeline-grid for="axis"></timeline-grid>`;

/** Runs in the page. */
export async function addPlan() {
  const header = document.querySelector('#axis');
  const tier = (unit, pattern, more) => ({ unit, interval: 1, pattern, align: 'center', tickLines: true, ...more });
  const tiers = {
    top: tier('weeks', "'Sprint {n} · {range}'", { interval: 2, from: '2026-01-12', align: 'left' }),
    middle: tier('weeks', "'CW' w"),
    bottom: tier('days', 'd'),
  };
  header.preferences = new window.GanttTimelineElements.PreferencesService();
  await header.preferences.update({ timelineFormats: [{ enabled: true, pixelsPerDay: 1, divider: true, ...tiers }] });
  header.markers = [{ start: '2026-04-22', name: 'Release' }];

  const bars = [
    ['Site visits', '03-10', '03-17', '#6f62d4'],
    ['Requirements', '03-12', '03-24', '#6f62d4'],
    ['Job flows', '03-16', '03-26', '#3575dd'],
    ['Data model', '03-18', '04-02', '#3575dd'],
    ['Prototype', '03-20', '04-08', '#3575dd'],
    ['Dispatch API', '03-23', '04-15', '#129483'],
    ['Sync service', '03-24', '04-20', '#129483'],
    ['Test automation', '03-19', '04-22', '#c9831c'],
    ['Crew training', '04-16', '04-24', '#c4568f'],
  ];
  bars.forEach(([name, start, end, hue], row) => {
    const [left, right] = [start, end].map((date) => header.timeToX(`2026-${date}`));
    const bar = Object.assign(document.createElement('div'), { className: 'bar', textContent: name });
    bar.style.cssText = `--hue: ${hue}; top: ${91 + row * 42}px; left: ${left}px; width: ${right - left}px`;
    document.body.append(bar);
  });
}
