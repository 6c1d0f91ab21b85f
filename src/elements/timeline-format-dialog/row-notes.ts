import { patternErrorOf, tokenize } from '../../format/pattern.js';
import { compilePrinter } from '../../format/print/printer.js';
import { printDecimal } from '../../locale/numbers.js';
import { MONTH_AND_YEAR, patternFrom } from '../../locale/label-patterns.js';
import { isInterval, isScale } from '../../preferences/read-row.js';
import { isSame, type TimelineFormatRow } from '../../preferences/rows.js';
import { DAY } from '../../time/instant.js';
import { ISO_WEEK } from '../../time/week.js';
import { zoneOf } from '../../time/zone.js';
import { MAX_SCALE, MIN_SCALE, TIER_NAMES } from '../../timeline/format.js';
import { Grid } from '../../timeline/grid.js';
import { compileLabel } from '../../timeline/labels.js';
import type { Note } from '../../dialog/column.js';
import { isTooLong, patternNotes } from '../../dialog/notes.js';
import type { Session } from '../../dialog/session.js';
import { PATTERNS, withTier } from './columns.js';

type Row = TimelineFormatRow;
type TimelineSession = Session<'timelineFormats'>;

const DAY_OF_MONTH = { day: 'numeric', month: 'long' } as const;

export function blockersOf(row: Row, { translate }: TimelineSession): Note<Row>[] {
  const notes: Note<Row>[] = [];
  if (!isScale(row.pixelsPerDay)) notes.push({ level: 'blocker', column: 'pixelsPerDay', text: translate('badScale') });
  for (const name of TIER_NAMES) {
    const tier = row[name];
    if (tier && !isInterval(tier.interval))
      notes.push({ level: 'blocker', column: `${name}.interval`, text: translate('badInterval') });
    if (tier && isTooLong(tier.pattern))
      notes.push({ level: 'blocker', column: `${name}.pattern`, text: translate('patternTooLong') });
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

export function tierNotes(row: Row, { translate }: TimelineSession): Note<Row>[] {
  return TIER_NAMES.flatMap((name) =>
    row[name]
      ? patternNotes(row[name].pattern, `${name}.pattern`, (pattern) => withTier(row, name, { pattern }), translate)
      : [],
  );
}

/** Offers a pattern for a tier whose unit changed since `before`: the days' `d` would pass for week numbers. */
export function unitNotes(row: Row, before: Row, { translate, conventions }: TimelineSession): Note<Row>[] {
  return TIER_NAMES.flatMap((name) => {
    const [tier, old] = [row[name], before[name]];
    // Nothing above the top tier tells the year.
    const needsYear = name === 'top' && tier?.unit === 'months';
    const pattern = needsYear ? patternFrom(MONTH_AND_YEAR, conventions.tag) : tier && PATTERNS[tier.unit];
    if (!tier || !pattern || !old || tier.unit === old.unit || tier.pattern !== old.pattern || tier.pattern === pattern)
      return [];
    const example = compileLabel(pattern, conventions, new Grid(tier, conventions))(Date.now());
    const text = translate('unitHint', { units: translate(tier.unit), example });
    return { level: 'info', column: name, text, fix: { value: pattern, row: withTier(row, name, { pattern }) } };
  });
}

/** Week numbers differ from one country to the next, and nothing on the axis says by which rule they count. */
export function weekRuleNotes(row: Row, { translate, conventions }: TimelineSession): Note<Row>[] {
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
  const isUsuallyIso = isSame(week, ISO_WEEK);
  const verdict = translate(isoWeeks || isUsuallyIso ? 'isoWeekRule' : 'notIsoWeekRule');
  const other = isoWeeks
    ? { value: weekdayOf(week.firstDayOfWeek), row: usualRow }
    : { value: 'ISO 8601', row: { ...row, isoWeeks: true } };
  return [{ level: 'info', column: 'isoWeeks', text: `${rule} ${verdict}`, fix: isUsuallyIso ? undefined : other }];
}
