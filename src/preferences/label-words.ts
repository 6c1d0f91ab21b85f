/** What stands around a number, which is the `#`. */
export interface LabelWords {
  readonly weekShort: string;
  readonly week: string;
  readonly weekLong: string;
  readonly day: string;
  readonly month: string;
  readonly quarter: string;
  readonly quarterLong: string;
  readonly half: string;
  readonly year: string;
  readonly fiscalYear: string;
  readonly sprint: string;
}

const ENGLISH: LabelWords = {
  weekShort: 'W#',
  week: 'CW #',
  weekLong: 'Week #',
  day: 'Day #',
  month: 'Month #',
  quarter: 'Q#',
  quarterLong: 'Quarter #',
  half: 'H#',
  year: 'Year #',
  fiscalYear: 'FY#',
  sprint: 'Sprint #',
};

const ROMANCE = { weekShort: 'S#', week: 'Sem. #', quarter: 'T#', quarterLong: 'Trimestre #', half: 'S#' };

// Machine-translated. Not among the messages, which load later and follow the page's language, not that of the dates.
const WORDS: Record<string, Partial<LabelWords>> = {
  ar: {
    // The initial alone looks like the digit one.
    weekShort: 'أسبوع #',
    week: 'أسبوع #',
    weekLong: 'الأسبوع #',
    day: 'اليوم #',
    month: 'الشهر #',
    quarterLong: 'الربع #',
    half: 'النصف #',
    year: 'السنة #',
    fiscalYear: 'س.م. #',
    sprint: 'سبرنت #',
  },
  de: {
    weekShort: 'KW #',
    week: 'KW #',
    weekLong: 'Woche #',
    day: 'Tag #',
    month: 'Monat #',
    quarterLong: '#. Quartal',
    year: 'Jahr #',
    fiscalYear: 'GJ #',
  },
  es: { ...ROMANCE, weekLong: 'Semana #', day: 'Día #', month: 'Mes #', year: 'Año #', fiscalYear: 'AF#' },
  fr: { ...ROMANCE, weekLong: 'Semaine #', day: 'Jour #', month: 'Mois #', year: 'Année #', fiscalYear: 'Ex. #' },
  ja: {
    week: '#週',
    weekLong: '第#週',
    day: '#日目',
    month: '#か月目',
    quarterLong: '第#四半期',
    year: '#年目',
    fiscalYear: '#年度',
    sprint: 'スプリント#',
  },
  pt: { ...ROMANCE, weekLong: 'Semana #', day: 'Dia #', month: 'Mês #', year: 'Ano #', fiscalYear: 'AF#' },
  zh: {
    week: '#周',
    weekLong: '第#周',
    day: '第#天',
    month: '第#个月',
    quarterLong: '第#季度',
    year: '第#年',
    fiscalYear: '#财年',
    sprint: '迭代#',
  },
};

export function labelWord(key: keyof LabelWords, locale: string): string {
  const [language = ''] = locale.split('-');
  return WORDS[language]?.[key] ?? ENGLISH[key];
}
