import type { Band } from '../../../preferences/quick/bands.js';
import { readShiftNames, shiftOffer, sprintOffer } from '../../../preferences/quick/offers.js';
import type { Offer } from '../../../preferences/quick/tick.js';
import { retick } from '../../../preferences/quick/untick.js';
import { clamp, DAY } from '../../../time/instant.js';
import { readTime } from '../../../time/iso.js';
import { startOfWeek } from '../../../time/week.js';
import { patternErrorOf } from '../../../format/pattern.js';
import { piecesOf } from '../../../timeline/pieces.js';
import { create } from '../../../ui/dom.js';
import type { Field } from '../../../ui/menu/form.js';
import type { Edit, Session } from './session.js';

const [FIRST_DATE, LAST_DATE] = ['0001-01-01', '9999-12-31'];
const SPRINT_WEEKS = [1, 2, 3, 4, 6];
const LONGEST_NAMES = 200;

/** Days since 1970 by the header's clocks. */
function dayAt(time: number, { request }: Session): number {
  return Math.floor((time + request.conventions.zone.offsetAt(time)) / DAY);
}

/** As a native date field takes it. */
function isoDateOf(day: number): string {
  const time = clamp(day * DAY, Date.parse(FIRST_DATE), Date.parse(LAST_DATE));
  return new Date(time).toISOString().slice(0, 10);
}

function dateField(label: string, value: string, session: Session, min = FIRST_DATE, max = LAST_DATE): Field {
  const { translate, request } = session;
  const faultOf = (date: string): string | undefined => {
    if (!/^\d{4}-\d\d-\d\d$/.test(date)) return translate('menuBadDate');
    if (date >= min && date <= max) return undefined;
    const format = new Intl.DateTimeFormat(request.language, {
      dateStyle: 'medium',
      calendar: 'gregory',
      timeZone: 'UTC',
    });
    return translate('menuDateOutOfRange', {
      from: format.format(Date.parse(min)),
      to: format.format(Date.parse(max)),
    });
  };
  return { label, control: create('input', { type: 'date', value, min, max }), faultOf };
}

export function askForDate(session: Session): void {
  const { request, translate } = session;
  const [value, min, max] = [request.time, request.min, request.max - 1].map((time) => isoDateOf(dayAt(time, session)));
  const date = dateField(translate('menuDate'), value ?? '', session, min, max);
  const submit = (): void => request.goTo(readTime(`${date.control.value}T12:00`, request.conventions.zone));
  session.ask({ title: translate('menuGoToDate').replace(/…$/, ''), fields: [date], submit }, translate('menuGo'));
}

function saveOffer(name: string, offer: Offer, isPresent: boolean, session: Session): void {
  const edit: Edit = (rows) => retick(rows, offer, session.active, session.gauge);
  if (isPresent) session.edit(name, edit);
  else session.add(name, edit);
}

/** `present` is a tier of the sprints that the table has already. */
export function askForSprints(present: Band | undefined, session: Session): void {
  const { request, translate, gauge } = session;
  const { origin, week } = request.conventions;
  const usualDay = origin === undefined ? startOfWeek(dayAt(request.time, session), week) : dayAt(origin, session);
  const firstDay = dateField(translate('menuFirstDay'), present?.from?.slice(0, 10) ?? isoDateOf(usualDay), session);

  const weeks = present?.interval ?? 2;
  const format = new Intl.NumberFormat(request.language, { style: 'unit', unit: 'week', unitDisplay: 'long' });
  const lengths = [...new Set([...SPRINT_WEEKS, weeks])].sort((a, b) => a - b);
  const control = create(
    'select',
    {},
    ...lengths.map((count) => create('option', { value: `${count}` }, format.format(count))),
  );
  control.value = `${weeks}`;

  const title = translate('menuSprints');
  const submit = (): void => {
    const offer = sprintOffer(firstDay.control.value, Number(control.value), gauge);
    const isPresent = offer.steps[0].from === present?.from && offer.steps[0].interval === present?.interval;
    saveOffer(title, offer, isPresent, session);
  };
  session.ask({ title, fields: [firstDay, { label: translate('menuSprintLength'), control }], submit });
}

function namesOf(shifts: Band | undefined): string | undefined {
  if (!shifts || patternErrorOf(shifts.pattern)) return undefined;
  const lists = piecesOf(shifts.pattern).map((piece) => (typeof piece === 'string' ? undefined : piece.words));
  return lists.find(Boolean)?.join(', ');
}

/** `present` is a tier of the shifts that the table has already. */
export function askForShifts(present: Band | undefined, session: Session): void {
  const { translate } = session;
  const firstHour: Field = {
    label: translate('menuFirstHour'),
    control: create('input', { type: 'time', value: /\d\d:\d\d/.exec(present?.from ?? '')?.[0] ?? '06:00' }),
    faultOf: (time) => (/^\d\d:\d\d$/.test(time) ? undefined : translate('menuBadTime')),
  };
  const value = namesOf(present) ?? translate('menuUsualShifts');
  const names: Field = {
    label: translate('menuShiftNames'),
    control: create('input', { type: 'text', value, dir: 'auto', maxlength: `${LONGEST_NAMES}`, autocomplete: 'off' }),
    faultOf: (text) => (readShiftNames(text) ? undefined : translate('menuBadShifts')),
  };
  const title = translate('menuShifts');
  const submit = (): void => {
    const offer = shiftOffer(firstHour.control.value, readShiftNames(names.control.value) ?? []);
    const isPresent = offer.steps[0].from === present?.from && offer.label?.pattern === present?.pattern;
    saveOffer(title, offer, isPresent, session);
  };
  session.ask({ title, fields: [firstHour, names], submit });
}
