import type { PreferencesService } from 'gantt-timeline-elements';
import { html, render, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FISCAL_YEARS, presetInUse, PRESETS, type Preset } from './presets.js';
import { changeSettings, CHOICES, onSettings, settings, type SettingName } from './settings.js';

const LABELS: [SettingName, string][] = [
  ['locale', 'Locale'],
  ['timeZone', 'Time zone'],
  ['calendar', 'Calendar'],
  ['fiscalStart', 'Fiscal start'],
  ['weekRule', 'Week rule'],
  ['direction', 'Direction'],
  ['theme', 'Theme'],
];

/** The presets and the settings. On a narrow screen `toggle` unfolds them. */
export function showPanel(
  panel: HTMLElement,
  toggle: HTMLElement,
  service: PreferencesService,
  showPreset: (preset: Preset) => void,
): void {
  function presetButton(preset: Preset): TemplateResult {
    const choose = (): void => {
      if (preset.settings && !(preset === FISCAL_YEARS && settings.fiscalStart)) changeSettings(preset.settings);
      showPreset(preset);
    };
    return html`<button aria-pressed=${preset === presetInUse(service)} @click=${choose}>${preset.name}</button>`;
  }

  function field([name, label]: [SettingName, string]): TemplateResult {
    const choose = ({ target }: Event): void => {
      changeSettings({ [name]: (target as HTMLSelectElement).value });
      // No predefined row has a fiscal unit, so the choice alone would change nothing on screen.
      if (name === 'fiscalStart' && settings.fiscalStart) showPreset(FISCAL_YEARS);
    };
    return html`<div class="field">
      <label for=${name}>${label}</label>
      <select id=${name} @change=${choose}>
        ${CHOICES[name].map(
          ([value, text]) => html`<option value=${value} .selected=${live(value === settings[name])}>${text}</option>`,
        )}
      </select>
    </div>`;
  }

  function update(): void {
    render(
      html`<div class="field presets">
          <span id="presets-label">Time line</span>
          <div role="group" aria-labelledby="presets-label">${PRESETS.map(presetButton)}</div>
        </div>
        ${LABELS.map(field)}`,
      panel,
    );
  }

  onSettings(update);
  service.subscribe(update);
  toggle.addEventListener('click', () => toggle.setAttribute('aria-expanded', `${panel.classList.toggle('open')}`));
}
