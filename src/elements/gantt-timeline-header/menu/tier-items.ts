import { layoutOf, type Band, type Row } from '../../../preferences/quick/bands.js';
import { kindOf } from '../../../preferences/quick/kinds.js';
import { standingOffers } from '../../../preferences/quick/offers.js';
import { tick, withTier, type Active, type Offer } from '../../../preferences/quick/tick.js';
import { untick } from '../../../preferences/quick/untick.js';
import { hasWeekNumbers, withoutWeekNumbers, withWeekNumbers } from '../../../preferences/quick/week-numbers.js';
import type { Command, Groups, Submenu } from '../../../ui/menu/items.js';
import { askForShifts, askForSprints } from './forms.js';
import type { Session } from './session.js';
import { tierName } from './tier-names.js';

function offerOf({ unit, interval, from, periods, name, pattern }: Band): Offer {
  return { steps: [{ unit, interval, ...(from && { from }), ...(periods && { periods }) }], label: { name, pattern } };
}

function checkboxes(row: Row, active: Active, own: readonly Band[], session: Session): Command[] {
  const { gauge, request } = session;
  const { bands } = layoutOf(row);
  const shown = gauge.shown(bands);
  const standing = standingOffers(gauge, request.settings.fiscalYearStart !== undefined);
  // Decades, say, are offered only where the row has them.
  const offers = [...standing, ...[...bands, ...own].map(offerOf)];
  const kinds = offers.map(({ steps }) => kindOf(steps[0]));

  return offers
    .filter(({ steps }, index) => kinds.indexOf(kindOf(steps[0])) === index && gauge.lengthOf(steps[0]))
    .sort((a, b) => gauge.lengthOf(b.steps[0]) - gauge.lengthOf(a.steps[0]))
    .flatMap((offer): Command[] => {
      const kind = kindOf(offer.steps[0]);
      const label = tierName(offer.steps[0], session);
      if (shown.map(kindOf).includes(kind)) {
        const run = (): void => session.edit(label, (rows) => untick(rows, kind, row.id, gauge));
        return [{ label, checked: true, disabled: shown.every((band) => kindOf(band) === kind), run }];
      }
      if (!withTier(row, offer, active.scale, gauge)) return [];
      return [{ label, checked: false, run: () => session.add(label, (rows) => tick(rows, offer, active, gauge)) }];
    });
}

function tierGroups(session: Session): Groups {
  const { activeRow, active, rows, translate } = session;
  const bands = [...(activeRow ? [activeRow] : []), ...rows].flatMap((row) => layoutOf(row).bands);
  const [sprints, shifts] = ['sprints', 'shifts'].map((kind) => bands.find((band) => kindOf(band) === kind));
  const own = [sprints, shifts].filter((band) => !!band);
  return [
    activeRow && active ? checkboxes(activeRow, active, own, session) : [],
    [
      { label: translate('menuSprintsAsk'), run: () => askForSprints(sprints, session) },
      { label: translate('menuShiftsAsk'), run: () => askForShifts(shifts, session) },
    ],
  ];
}

export function tiersItem(session: Session): Submenu {
  return { label: session.translate('menuTiers'), disabled: !session.active, groups: () => tierGroups(session) };
}

export function weekNumbersItem(session: Session): Command {
  const { active, gauge } = session;
  const label = session.translate('menuWeekNumbers');
  const checked = hasWeekNumbers(session.rows, gauge);
  const run = (): void => {
    if (checked) session.edit(label, (rows) => withoutWeekNumbers(rows, gauge));
    else session.add(label, (rows) => withWeekNumbers(rows, active, gauge));
  };
  return { label, checked, disabled: !active, run };
}
