import type { Kind } from './reading.js';

const WEEKS: Kind[] = ['week', 'weekOfMonth', 'count'];
const DAYS: Kind[] = ['day', 'dayOfYear', 'count'];
const MONTHS: Kind[] = ['month', 'fiscalMonth', 'count'];
const QUARTERS: Kind[] = ['quarter', 'fiscalQuarter', 'count'];
const HALVES: Kind[] = ['half', 'fiscalHalf'];
const YEARS: Kind[] = ['year', 'count'];
// `15:45 h` has the hour's word after its minutes.
const HOURS: Kind[] = ['hour', 'minute', 'second', 'count'];

/** Words that say what the number beside them is. Planners use these whatever their locale. */
const COMMON: [words: string, kinds: Kind[]][] = [
  ['w wk wks week weeks cw kw ww woche sem semaine semana sett s v u vk vko 周 週 주 주차', WEEKS],
  ['d day tag jour día 日 号 일', DAYS],
  ['m mth month monat mois mes 月 월', MONTHS],
  ['q qtr quarter quartal t trim trimestre k kv kw кв 季 季度 四半期 분기', QUARTERS],
  ['h hy hj half halbjahr s sem semester semestre 半期 반기', HALVES],
  ['y yr year cy jahr année año 年 년', YEARS],
  ["h hr hrs hour uhr uur o'clock 時 时 点 點 시", HOURS],
  ['m min 分 분', ['minute']],
  ['s sec 秒 초', ['second']],
  ['fy fiscal gj wj af ex exercice ejercicio 年度 财年 財年 회계연도', ['fiscalYear', 'fiscalStartYear']],
  ['fq', ['fiscalQuarter']],
  ['fh', ['fiscalHalf']],
  ['p fp fm period periode période', ['fiscalMonth', 'count']],
  ['sprint s sp iteration phase stage cycle shift schicht pi スプリント 冲刺 迭代', ['count']],
];

const FIELDS = { year: YEARS, quarter: QUARTERS, month: MONTHS, weekOfYear: WEEKS, day: DAYS, hour: HOURS };

/** Words that only join the parts of a date. */
export const JOINING_WORDS =
  'of the at on in and from to until till w/c w/e wc t de del do da le la las el al au du à um am den der vom bis no nr 第';

export function cuesOf(tag: string): [word: string, kinds: Kind[]][] {
  const common = COMMON.flatMap(([words, kinds]) => words.split(' ').map((word): [string, Kind[]] => [word, kinds]));
  const own = (['long', 'short'] as const).flatMap((style) => {
    const names = new Intl.DisplayNames(tag, { type: 'dateTimeField', style });
    return Object.entries(FIELDS).map(([field, kinds]): [string, Kind[]] => [names.of(field) ?? field, kinds]);
  });
  return [...common, ...own];
}
