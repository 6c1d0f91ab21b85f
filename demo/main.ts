import 'gantt-timeline-elements';
import { ganttBars, scheduleBars } from './plan/bars.js';
import { Chart } from './plan/chart.js';
import { find } from './plan/dom.js';
import { showMarkup } from './plan/markup.js';
import { openMenu } from './plan/menu.js';
import { showPanel } from './plan/panel.js';
import { applyPreset, STANDARD } from './plan/presets.js';
import { headerAttributes, isRightToLeft, onSettings, settings } from './plan/settings.js';
import { showTaskTable } from './plan/task-table.js';
import { showTeamTable } from './plan/team-table.js';

const { preferences } = find('timeline-preferences');
const dateDialog = find('date-format-dialog');
const timelineDialog = find('timeline-format-dialog');
const gantt = new Chart(find('#gantt'), ganttBars());
const schedule = new Chart(find('#schedule'), scheduleBars());

onSettings(() => {
  document.dir = isRightToLeft() ? 'rtl' : 'ltr';
  document.documentElement.style.colorScheme = settings.theme;
  dateDialog.lang = timelineDialog.lang = settings.locale;
  for (const chart of [gantt, schedule]) chart.configure(headerAttributes());
});

const taskTable = find('table', find('#gantt'));
showTaskTable(taskTable);
showTeamTable(find('table', find('#schedule')));

// The task table grows with its date formats, and both charts begin where it ends.
const shareTableWidth = (): void => find('main').style.setProperty('--table-width', `${taskTable.offsetWidth}px`);
shareTableWidth();
new ResizeObserver(() => requestAnimationFrame(shareTableWidth)).observe(taskTable);

const isNarrow = gantt.header.offsetWidth < 500;
if (!gantt.restoreView()) gantt.showAt(isNarrow ? 7 : STANDARD.pixelsPerDay);
if (!schedule.restoreView()) {
  if (isNarrow) schedule.showAt(10);
  else schedule.fitProject();
}

function warnOfLostChanges(): void {
  find('#notice').textContent = 'Saved formats could not be read or written. Changes may not outlast this page.';
}
document.addEventListener('preferences-error', warnOfLostChanges);

showPanel(find('#panel'), find('#panel-toggle'), preferences, (preset) => {
  applyPreset(preferences, preset).catch(warnOfLostChanges);
  gantt.showAt(preset.pixelsPerDay);
});
showMarkup(find('#markup'), gantt.header);

const tools = find('#tools');
tools.addEventListener('click', () =>
  openMenu(tools, [
    { label: 'Date Formats…', run: () => dateDialog.show() },
    { label: 'TimeLine Format…', run: () => gantt.header.openFormatDialog() },
  ]),
);
