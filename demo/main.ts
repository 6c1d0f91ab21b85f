import 'gantt-timeline-elements';
import { ganttBars, scheduleBars } from './plan/bars.js';
import { Chart } from './plan/chart.js';
import { find } from './plan/dom.js';
import { showMarkup } from './plan/markup.js';
import { openMenu } from './plan/menu.js';
import { undoByKey } from './plan/moving.js';
import { showPanel } from './plan/panel.js';
import { printWhole } from './plan/printing.js';
import { schedule } from './plan/project.js';
import { headerAttributes, isRightToLeft, onSettings, settings } from './plan/settings.js';
import { showTaskTable } from './plan/task-table.js';
import { showTeamTable } from './plan/team-table.js';

const dateDialog = find('date-format-dialog');
const timelineDialog = find('timeline-format-dialog');
const byTask = new Chart(find('#gantt'), ganttBars);
const byTeam = new Chart(find('#schedule'), scheduleBars);
const taskTable = find('table', find('#gantt'));
showTaskTable(taskTable, byTask.header);
showTeamTable(find('table', find('#schedule')));
showPanel(find('#panel'));

onSettings(() => {
  document.dir = isRightToLeft() ? 'rtl' : 'ltr';
  document.documentElement.style.colorScheme = settings.theme;
  dateDialog.lang = timelineDialog.lang = settings.locale;
  for (const chart of [byTask, byTeam]) chart.configure(headerAttributes());
  schedule(byTask.header.workingCalendar);
});

// The task table grows with its date formats, and both charts begin where it ends.
const shareTableWidth = (): void => find('main').style.setProperty('--table-width', `${taskTable.offsetWidth}px`);
shareTableWidth();
new ResizeObserver(() => requestAnimationFrame(shareTableWidth)).observe(taskTable);

const isNarrow = byTask.header.offsetWidth < 500;
if (!byTask.restoreView()) byTask.showAt(isNarrow ? 7 : 19);
if (!byTeam.restoreView()) {
  if (isNarrow) byTeam.showAt(10);
  else byTeam.fitProject();
}
showMarkup(find('#markup'), byTask.header);
undoByKey(byTask.header);
printWhole([byTask, byTeam], shareTableWidth);

const tell = (text: string): string => (find('#notice').textContent = text);
document.addEventListener('preferences-error', () =>
  tell('Saved formats could not be read or written. Changes may not outlast this page.'),
);
// The choice alone changes nothing on screen, and Tiers offers only what suits the zoom.
const FISCAL_NOTE =
  'In the Time line menu, choose Zoom To › Months. Tiers then offers Fiscal Years and Fiscal Quarters.';
find('#fiscalStart').addEventListener('change', () => tell(settings.fiscalStart && FISCAL_NOTE));

const tools = find('#tools');
tools.addEventListener('click', () =>
  openMenu(tools, [
    { label: 'Date Formats…', run: () => dateDialog.show() },
    { label: 'TimeLine Format…', run: () => byTask.header.openFormatDialog() },
  ]),
);
find('#print').addEventListener('click', () => print());
