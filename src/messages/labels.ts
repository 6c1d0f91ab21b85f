import { translator, type Messages, type Translate } from './catalog.js';

/** The words in labels that `Intl` does not have. They follow the locale of the dates. */
export const labelMessages = {
  /** From Monday. */
  weekdaysShort: 'Mo|Tu|We|Th|Fr|Sa|Su',
  /** By the ordinal categories of `Intl.PluralRules`. The ending with no category serves all the others. */
  ordinalEndings: 'one:st|two:nd|few:rd|th',
  monthThirds: 'Early|Mid|Late',
  /** What stands before a week's number where room is short. */
  weekShort: 'W',
};

type LabelMessages = typeof labelMessages;

const NONE: LabelMessages = { weekdaysShort: '', ordinalEndings: '', monthThirds: '', weekShort: '' };

// Machine-translated. Not in the language files, which load too late for `timelineIntervals`.
const SHIPPED: Record<string, Partial<LabelMessages>> = {
  en: labelMessages,
  ar: { weekdaysShort: 'إثنين|ثلاثاء|أربعاء|خميس|جمعة|سبت|أحد', monthThirds: 'أوائل|منتصف|أواخر', weekShort: 'أ' },
  de: { weekdaysShort: 'Mo|Di|Mi|Do|Fr|Sa|So', ordinalEndings: '.', monthThirds: 'Anfang|Mitte|Ende', weekShort: 'KW' },
  es: {
    weekdaysShort: 'lu|ma|mi|ju|vi|sá|do',
    ordinalEndings: 'º',
    monthThirds: 'Principios|Mediados|Finales',
    weekShort: 'S',
  },
  fr: {
    weekdaysShort: 'lu|ma|me|je|ve|sa|di',
    ordinalEndings: 'one:er|e',
    monthThirds: 'Début|Milieu|Fin',
    weekShort: 'S',
  },
  ja: { monthThirds: '上旬|中旬|下旬', weekShort: 'W' },
  pt: {
    weekdaysShort: 'seg|ter|qua|qui|sex|sáb|dom',
    ordinalEndings: 'º',
    monthThirds: 'Início|Meados|Fim',
    weekShort: 'S',
  },
  zh: { monthThirds: '上旬|中旬|下旬', weekShort: 'W' },
};

/** Gives an empty text for what a language lacks: English words do not belong in its dates. */
export function labelWords(tag: string): Translate<LabelMessages> {
  const [language = ''] = tag.split('-');
  return translator<Partial<Messages> & LabelMessages>({ ...NONE, ...SHIPPED[language] }, tag);
}
