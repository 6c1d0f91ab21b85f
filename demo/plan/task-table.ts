import type { TimelineEventMap } from 'gantt-timeline-elements';
import { DateFormat, type SimpleDateFormat } from 'gantt-timeline-elements/format';
import { html, render, type TemplateResult } from 'lit';
import { openMenu } from './menu.js';
import { tasks } from './project.js';
import { load, save } from './saved.js';
import { dateLocale, onSettings, settings, weekRule } from './settings.js';

type Column = 'start' | 'end';

/** The patterns that the user has chosen. A column without one follows the locale. */
const patterns = load('columns');

function formatOf(column: Column): SimpleDateFormat {
  const format = DateFormat.getDateInstance(DateFormat.MEDIUM, dateLocale());
  const { firstDayOfWeek, minimalDaysInFirstWeek } = weekRule();
  if (firstDayOfWeek) format.setCalendar({ ...format.getCalendar(), firstDayOfWeek, minimalDaysInFirstWeek });
  if (settings.timeZone) format.setTimeZone(settings.timeZone);
  try {
    const pattern = patterns[column];
    if (typeof pattern === 'string') format.applyPattern(pattern);
  } catch {
    // The dialog applies no invalid pattern, but damaged storage may hold one.
  }
  return format;
}

/** Any element can have a pattern chosen: it sends this request, and hears `date-format-apply`. */
function requestPattern(requester: HTMLElement, column: Column): void {
  const detail = {
    pattern: formatOf(column).toPattern(),
    settings: { locale: dateLocale(), timeZone: settings.timeZone || undefined, ...weekRule() },
  };
  requester.dispatchEvent(
    new CustomEvent('date-format-request', { detail, bubbles: true, composed: true, cancelable: true }),
  );
}

export function showTaskTable(table: HTMLTableElement): void {
  function dateHeading(column: Column, name: string): TemplateResult {
    const showMenu = (event: Event): void => {
      const button = event.currentTarget as HTMLElement;
      event.preventDefault();
      openMenu(button, [{ label: 'Date Format…', run: () => requestPattern(button, column) }]);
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
    const [startFormat, endFormat] = [formatOf('start'), formatOf('end')];
    const rows = tasks.map(
      ({ name, kind, phase, days, start, end }) =>
        html`<tr class=${kind} data-phase=${phase}>
          <th scope="row" class="name">${name}</th>
          <td class="number">${days || '–'}</td>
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

  onSettings(update);
}
