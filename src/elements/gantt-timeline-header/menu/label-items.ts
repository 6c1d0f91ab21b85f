import { layoutOf, rowWith, slotsOf, type Band, type Label, type Row } from '../../../preferences/quick/bands.js';
import { labelChoices, type LabelChoice } from '../../../preferences/quick/label-choices.js';
import { relabel, type Target } from '../../../preferences/quick/relabel.js';
import { ISO_WEEK } from '../../../time/week.js';
import { tracksOf } from '../../../timeline/track.js';
import { Subscriptions } from '../../../ui/dom.js';
import type { Command, Groups, Submenu } from '../../../ui/menu/items.js';
import { requestDialog } from '../../../ui/requests.js';
import type { Edit, Session } from './session.js';
import { tierName } from './tier-names.js';

const ROOM_TO_SPARE = 1.15;

/** What the interval under the pointer would read, or the one next to it where that is a gap. */
function textOf(outcome: Band, row: Row, index: number, { request, translate }: Session, form = 0): string {
  const { time, conventions } = request;
  const layout = layoutOf(row);
  const changed = rowWith(row, { ...layout, bands: layout.bands.map((band, at) => (at === index ? outcome : band)) });
  const tracks = tracksOf(changed, conventions, translate('dateParseError'));
  const track = tracks.find(({ name }) => name === slotsOf(row)[index]);
  const nearby = [time, track?.ceil(time), (track?.floor(time) ?? time) - 1];
  const interval = nearby.map((at) => (at === undefined ? undefined : track?.intervalAt(at))).find(Boolean);
  // Short forms are slow to find, and most labels need none.
  if (!interval || !form) return interval?.label ?? '';
  return track?.forms()[form]?.(interval) ?? interval.label;
}

function detailOf(
  { label, hasRoom }: LabelChoice,
  shortText: string | undefined,
  { translate }: Session,
): string | undefined {
  if (!hasRoom) return translate('menuZoomedIn');
  if (label.name === 'countdown') return translate('menuToFinish');
  if (label.name?.endsWith('-count')) return translate('menuFromStart');
  return shortText && translate('menuShortenedTo', { text: `\u2068${shortText}\u2069` });
}

/** Opens the date dialog, and follows each Apply until the header asks for a pattern again. */
function askForPattern(row: Row, band: Band, target: Target, session: Session): void {
  const { header, settings, service } = session.request;
  const { name, ...tier } = band;
  const detail = {
    pattern: tier.pattern,
    settings: { ...settings, ...(row.isoWeeks && ISO_WEEK), preferences: service, expandsTokens: true, tier },
  };
  const subscriptions = new Subscriptions();
  subscriptions.listen(header, 'date-format-apply', ({ detail: { pattern } }) => {
    const label: Label = pattern === band.pattern ? { name, pattern } : { pattern };
    session.edit(session.translate('menuLabels'), (rows) => relabel(rows, target, label, session.gauge));
  });
  subscriptions.listen(header, 'date-format-request', (event) => {
    if (event.detail !== detail) subscriptions.end();
  });
  void requestDialog(header, 'date-format-request', detail);
}

function choicesFor(row: Row, band: Band, target: Target, session: Session): Groups {
  const { gauge, translate, request } = session;
  const fullTextOf = (outcome: Band): string => textOf(outcome, row, target.index, session);
  const paintedTextOf = (outcome: Band): string =>
    textOf(outcome, row, target.index, session, gauge.formAt(outcome, target.scale));

  const itemFor = (choice: LabelChoice): Command => {
    const { label, outcome, hasRoom } = choice;
    const checked = outcome.pattern === band.pattern;
    const [text, painted] = [fullTextOf(outcome), paintedTextOf(outcome)];
    const run = (): void => {
      const edit: Edit = (rows) => relabel(rows, target, label, gauge);
      if (hasRoom) session.edit(translate('menuLabels'), edit);
      else session.add(translate('menuLabels'), edit);
      // A range that is shortened to its first day may look just as the tier did before.
      const looksUnchanged = hasRoom && !checked && painted !== text && painted === paintedTextOf(band);
      const zoom = (gauge.fullScaleOf(outcome) * ROOM_TO_SPARE) / target.scale;
      if (looksUnchanged) session.offerZoom(request.pixelsPerDay * zoom);
    };
    const detail = detailOf(choice, painted === text ? undefined : painted, session);
    return { label: text, detail, isChoice: true, checked, run };
  };
  const custom = { label: translate('menuCustom'), run: () => askForPattern(row, band, target, session) };
  return [labelChoices(session.rows, target, gauge, fullTextOf).map(itemFor), [custom]];
}

/** For the tier under the pointer, or by keyboard a submenu for each. */
export function labelsItem(session: Session): Submenu {
  const { activeRow: row, active, gauge, request, translate } = session;
  const label = translate('menuLabels');
  if (!row || !active) return { label, disabled: true, groups: () => [] };
  const { bands } = layoutOf(row);
  const shown = gauge.shown(bands);
  const submenus = bands.flatMap((band, index) => {
    if (!shown.includes(band)) return [];
    const groups = (): Groups => choicesFor(row, band, { ...active, index }, session);
    return [{ label: tierName(band, session), groups, slot: slotsOf(row)[index] }];
  });
  const only = submenus.length === 1 ? submenus[0] : submenus.find(({ slot }) => slot === request.tier);
  if (only) return { label, detail: only.label, groups: only.groups };
  return { label, disabled: !submenus.length, groups: () => [submenus] };
}
