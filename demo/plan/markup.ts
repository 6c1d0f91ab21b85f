import type { GanttTimelineHeader } from 'gantt-timeline-elements';
import { SimpleDateFormat } from 'gantt-timeline-elements/format';
import { html, render } from 'lit';
import { find, whenSettled } from './dom.js';
import { headerAttributes, isRightToLeft, onSettings } from './settings.js';

const TAG = 'gantt-timeline-header';

function attributesOf(header: GanttTimelineHeader): [name: string, value: string][] {
  const iso = new SimpleDateFormat("yyyy-MM-dd'T'HH:mm:ss", 'en');
  iso.setTimeZone(header.timeZone);
  const wallTime = (time: number): string => iso.format(Math.round(time)).replace(/(T00:00)?:00$/, '');
  return Object.entries({
    start: wallTime(header.start),
    'pixels-per-day': Number(header.pixelsPerDay.toPrecision(4)),
    origin: header.origin && wallTime(header.origin),
    ...headerAttributes(),
    'non-working-time': header.preferences.settings.hideNonWorkingTime ? 'hide' : 'shade',
    dir: isRightToLeft() && 'rtl',
  }).flatMap(([name, value]) => (value ? [[name, `${value}`]] : []));
}

/** Shows the HTML that gives the header last moved, as it is on screen. */
export function showMarkup(footer: HTMLElement, first: GanttTimelineHeader): void {
  let header = first;

  async function copy(): Promise<void> {
    const code = find('code', footer);
    // Selected, it can still be copied by hand where the page may not use the clipboard.
    getSelection()?.selectAllChildren(code);
    await navigator.clipboard?.writeText(code.textContent).catch(() => undefined);
  }

  function update(): void {
    const attributes = attributesOf(header).map(([name, value]) => html` <span>${`${name}=`}<i>"${value}"</i></span>`);
    const flags = html` <span>show-now</span>`;
    render(
      html`<code dir="ltr" tabindex="0"><b>&lt;${TAG}</b>${attributes}${flags}<b>&gt;&lt;/${TAG}&gt;</b></code>
        <button @click=${copy}>Copy HTML</button>`,
      footer,
    );
  }

  const updateLater = whenSettled(update);
  onSettings(update);
  header.preferences.subscribe(updateLater);
  document.addEventListener('timeline-view-change', ({ target, detail }) => {
    if (detail.source === 'user') header = target as GanttTimelineHeader;
    updateLater();
  });
}
