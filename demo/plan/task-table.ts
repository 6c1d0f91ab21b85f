import {
  requestDateFormat,
  type CalendarSettings,
  type GanttTimelineHeader,
  type TimelineEventMap,
} from 'gantt-timeline-elements';
import { DateFormat, type SimpleDateFormat } from 'gantt-timeline-elements/format';
import { html, render, type TemplateResult } from 'lit';
import { openMenu } from './menu.js';
import { onPlan, tasks } from './project.js';
import { load, save } from './saved.js';
import { settings } from './settings.js';

type Column = 'start' | 'end';

/** The patterns that the user has chosen. A column without one follows the locale. */
const patterns = load('columns');

/** With the header's settings, a column's week number is that of the axis above its bar. */
function formatOf(
  column: Column,
  { locale, timeZone, firstDayOfWeek, minimalDaysInFirstWeek }: CalendarSettings,
): SimpleDateFormat {
  const format = DateFormat.getDateInstance(DateFormat.MEDIUM, locale);
  format.setCalendar({ firstDayOfWeek, minimalDaysInFirstWeek });
  if (timeZone) format.setTimeZone(timeZone);
  try {
    const pattern = patterns[column];
    if (typeof pattern === 'string') format.applyPattern(pattern);
  } catch {
    // The dialog applies no invalid pattern, but damaged storage may hold one.
  }
  return format;
}

export function showTaskTable(table: HTMLTableElement, header: GanttTimelineHeader): void {
  function dateHeading(column: Column, name: string): TemplateResult {
    const showMenu = (event: Event): void => {
      const button = event.currentTarget as HTMLElement;
      event.preventDefault();
      const run = (): void => requestDateFormat(button, formatOf(column, header.settings).toPattern(), header.settings);
      openMenu(button, [{ label: 'Date Format…', run }]);
    };
    const apply = ({ detail }: TimelineEventMap['date-format-apply']): void => {
      patterns[column] = detail.pattern;
      save('columns', patterns);
      update();
    };
    return html`<th scope="col" class=${column}>
      <button
        class="has-menu"
        aria-haspopup="menu"
        aria-expanded="false"
        @click=${showMenu}
        @contextmenu=${showMenu}
        @date-format-apply=${apply}
      >
        ${name}
      </button>
    </th>`;
  }

  function update(): void {
    const [startFormat, endFormat] = [formatOf('start', header.settings), formatOf('end', header.settings)];
    const rows = tasks.map(
      ({ name, kind, phase, days, start, end }) =>
        html`<tr class=${kind} data-phase=${phase}>
          <th scope="row" class="name"><bdi>${name}</bdi></th>
          <td class="number">${Math.round(days) || '–'}</td>
          <td class="start" lang=${settings.locale}><bdi>${startFormat.format(start)}</bdi></td>
          <td class="end" lang=${settings.locale}><bdi>${endFormat.format(end)}</bdi></td>
        </tr>`,
    );
    render(
      html`<thead>
          <tr>
            <th scope="col" class="name">Task</th>
            <th scope="col" class="number">Days</th>
            ${dateHeading('start', 'Start')} ${dateHeading('end', 'Finish')}
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>`,
      table,
    );
  }

  onPlan(update);
  header.preferences.subscribe(update);
}
