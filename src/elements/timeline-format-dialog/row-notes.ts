import { patternErrorOf, tokenize } from '../../format/pattern.js';
import { compilePrinter } from '../../format/print/printer.js';
import { printDecimal } from '../../locale/numbers.js';
import { patternFrom } from '../../locale/label-patterns.js';
import { withLabel } from '../../preferences/label-note.js';
import { isInterval, isScale } from '../../preferences/read-row.js';
import { isSame, type TimelineFormatRow } from '../../preferences/rows.js';
import { DAY } from '../../time/instant.js';
import { ISO_WEEK } from '../../time/week.js';
import { zoneOf } from '../../time/zone.js';
import { MAX_SCALE, MIN_SCALE, TIER_NAMES } from '../../timeline/format.js';
import { fitsUnit, isWallTime } from '../../timeline/from.js';
import { periodListOf } from '../../timeline/periods.js';
import { axisConventionsOf } from '../../timeline/settings.js';
import { labelPrinter } from '../../timeline/track.js';
import type { Note } from '../../dialog/column.js';
import { isTooLong, patternNotes } from '../../dialog/notes.js';
import type { Session } from '../../dialog/session.js';
import { labelFor, withTier } from './tier-edits.js';
import { choiceOf, nameOfChoice } from './units.js';

type Row = TimelineFormatRow;
type TimelineSession = Session<'timelineFormats'>;

const DAY_OF_MONTH = { day: 'numeric', month: 'long' } as const;
const NO_WEEK_RULE = { firstDayOfWeek: undefined, minimalDaysInFirstWeek: undefined };

export function blockersOf(row: Row, { translate }: TimelineSession): Note<Row>[] {
  const notes: Note<Row>[] = [];
  if (!isScale(row.pixelsPerDay)) notes.push({ level: 'blocker', column: 'pixelsPerDay', text: translate('badScale') });
  for (const name of TIER_NAMES) {
    const tier = row[name];
    if (tier && !isInterval(tier.interval))
      notes.push({ level: 'blocker', column: `${name}.interval`, text: translate('badInterval') });
    if (tier && isTooLong(tier.pattern))
      notes.push({ level: 'blocker', column: `${name}.pattern`, text: translate('patternTooLong') });
    if (tier?.from !== undefined && !isWallTime(tier.from))
      notes.push({ level: 'blocker', column: `${name}.from`, text: translate('badFrom') });
  }
  return notes;
}

/** `hiddenBy` is the index of an earlier row with the same scale; `fittingScale` that from which the labels fit. */
export function scaleNotes(
  row: Row,
  session: TimelineSession,
  hiddenBy: number | undefined,
  fittingScale: number,
): Note<Row>[] {
  const { translate, language } = session;
  const print = (value: number): string => printDecimal(value, language);
  const notes: Note<Row>[] = [];
  const warn = (text: string, fix?: Note<Row>['fix']): unknown =>
    notes.push({ level: 'warning', column: 'pixelsPerDay', text, fix });
  if (hiddenBy !== undefined) warn(translate('hiddenRow', { row: print(hiddenBy + 1) }));
  if (isScale(row.pixelsPerDay) && (row.pixelsPerDay < MIN_SCALE || row.pixelsPerDay > MAX_SCALE)) {
    warn(translate('scaleOutOfReach', { least: print(MIN_SCALE), most: print(MAX_SCALE) }));
  }
  if (fittingScale && row.pixelsPerDay < fittingScale) {
    const scale = print(fittingScale);
    warn(translate('labelsCut', { scale }), { value: scale, row: { ...row, pixelsPerDay: fittingScale } });
  }
  return notes;
}

export function tierNotes(row: Row, { translate, conventions }: TimelineSession): Note<Row>[] {
  const hasIsoWeeks = !!row.isoWeeks || isSame(conventions.week, ISO_WEEK);
  const audience = { tag: conventions.tag, expandsTokens: true, hasIsoWeeks };
  return TIER_NAMES.flatMap((name) => {
    const tier = row[name];
    if (!tier) return [];
    const { unit, from } = tier;
    const notes = patternNotes(
      tier.pattern,
      `${name}.pattern`,
      (pattern) => withTier(row, name, { pattern }),
      translate,
      audience,
    );
    if (unit === 'periods' && !periodListOf(tier, conventions.periods)) {
      notes.push({ level: 'warning', column: `${name}.unit`, text: translate('missingPeriods') });
    } else if (unit !== 'periods' && isWallTime(from) && !fitsUnit(from, unit, conventions.calendar)) {
      const text = translate(unit === 'thirds' ? 'fromNoThird' : 'fromTooLate');
      notes.push({ level: 'warning', column: `${name}.from`, text });
    }
    return notes;
  });
}

/** Offers a label for a tier whose unit changed since `before`, and whose pattern stayed because it is the user's. */
export function unitNotes(row: Row, before: Row, { translate, conventions, draft }: TimelineSession): Note<Row>[] {
  return TIER_NAMES.flatMap((name) => {
    const [tier, old] = [row[name], before[name]];
    if (!tier || !old || choiceOf(tier) === choiceOf(old) || tier.pattern !== old.pattern) return [];
    const suited = withLabel(tier, labelFor(row, name, tier), conventions.tag);
    if (suited.pattern === tier.pattern || !draft.isWritten(row.id, name)) return [];
    const example = labelPrinter(suited, conventions)(Date.now());
    const text = translate('unitHint', {
      units: nameOfChoice(choiceOf(tier), conventions.periods, translate),
      example,
    });
    return { level: 'info', column: name, text, fix: { value: suited.pattern, row: withTier(row, name, suited) } };
  });
}

/** Week numbers differ from one country to the next, and nothing on the axis says by which rule they count. */
export function weekRuleNotes(row: Row, { translate, conventions, openerSettings }: TimelineSession): Note<Row>[] {
  const numbersWeeks = (pattern = ''): boolean =>
    !patternErrorOf(pattern) && tokenize(pattern).some((token) => typeof token !== 'string' && token.letter === 'w');
  const name = TIER_NAMES.find((tier) => numbersWeeks(row[tier]?.pattern));
  const { isoWeeks, ...usualRow } = row;
  if (!name && !isoWeeks) return [];
  const { names, week, calendar, tag } = conventions;
  const { firstDayOfWeek, minimalDaysInFirstWeek } = isoWeeks ? ISO_WEEK : week;
  const weekdayOf = (day: number): string => names.weekdays('long')[day - 1] ?? '';
  const day = calendar.dayOf(calendar.dateOf(0).year, 0, minimalDaysInFirstWeek);
  const date = compilePrinter(patternFrom(DAY_OF_MONTH, tag), { ...conventions, zone: zoneOf('UTC') })(day * DAY);
  const rule = translate('weekRule', { weekday: weekdayOf(firstDayOfWeek), date });
  const isIso = !!isoWeeks || isSame(week, ISO_WEEK);
  const text = `${rule} ${translate(isIso ? 'isoWeekRule' : 'notIsoWeekRule')}`;
  const note = { level: 'info', column: 'isoWeeks', text } as const;
  if (!isIso) return [{ ...note, fix: { value: 'ISO 8601', row, settings: ISO_WEEK } }];
  const usual = axisConventionsOf(openerSettings).week;
  if (isSame(usual, ISO_WEEK)) return [note];
  return [{ ...note, fix: { value: weekdayOf(usual.firstDayOfWeek), row: usualRow, settings: NO_WEEK_RULE } }];
}
