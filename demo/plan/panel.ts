import { html, render, type TemplateResult } from 'lit';
import { changeSettings, CHOICES, settings, type SettingName } from './settings.js';

const LABELS: [SettingName, string][] = [
  ['locale', 'Locale'],
  ['timeZone', 'Time zone'],
  ['calendar', 'Calendar'],
  ['fiscalStart', 'Fiscal year'],
  ['direction', 'Direction'],
  ['theme', 'Theme'],
];

function field([name, label]: [SettingName, string]): TemplateResult {
  const choose = ({ target }: Event): void => changeSettings({ [name]: (target as HTMLSelectElement).value });
  return html`<div class="field">
    <label for=${name}>${label}</label>
    <select id=${name} @change=${choose}>
      ${CHOICES[name].map(
        ([value, text]) => html`<option value=${value} ?selected=${value === settings[name]}>${text}</option>`,
      )}
    </select>
  </div>`;
}

/** What a host would set, as against what its user chooses from the header's menu. */
export function showPanel(panel: HTMLElement): void {
  render(LABELS.map(field), panel);
}
