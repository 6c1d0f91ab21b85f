import { html, render } from 'lit';
import { TEAMS } from './phases.js';
import { onPlan, project, tasks } from './project.js';

function update(table: HTMLTableElement): void {
  const rows = TEAMS.map((team) => {
    const days = tasks.filter((task) => task.team === team).reduce((sum, task) => sum + task.days, 0);
    const percent = Math.round((100 * days) / project.days);
    return html`<tr>
      <th scope="row" class="name">${team}</th>
      <td class="number">${days}</td>
      <td class="load"><span class="meter" style="--load: ${percent}%"></span>${percent}%</td>
    </tr>`;
  });
  render(
    html`<thead>
        <tr>
          <th scope="col" class="name">Team</th>
          <th scope="col" class="number">Days</th>
          <th scope="col" class="load">Booked</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>`,
    table,
  );
}

export function showTeamTable(table: HTMLTableElement): void {
  onPlan(() => update(table));
}
