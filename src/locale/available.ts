import { lazy } from '../time/memoize.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

// `Intl` cannot list its locales. Every two-letter language is tried; these are the candidates that that would miss.
const OTHERS =
  'ast ceb chr fil haw kok yue zh-Hant-TW sr-Latn ' +
  'ar:AE,DZ,MA,SA de:AT,CH en:AU,CA,GB,IE,IN,NZ,SG,ZA es:AR,CL,CO,MX,US fr:BE,CA,CH it:CH nl:BE pt:PT sv:FI zh:HK,TW';

/** Languages, each with its usual region too, and the widely used other regions. */
export const availableLocales = lazy(() => {
  const others = OTHERS.split(' ').flatMap((entry) => {
    const [language = '', regions] = entry.split(':');
    return regions?.split(',').map((region) => `${language}-${region}`) ?? language;
  });
  const tags = Intl.DateTimeFormat.supportedLocalesOf([
    ...LETTERS.flatMap((one) => LETTERS.map((two) => one + two)),
    ...others,
  ]);
  const withRegion = (tag: string): string =>
    new Intl.Locale(tag, { region: new Intl.Locale(tag).maximize().region }).toString();
  return [...new Set([...tags, ...tags.map(withRegion)])].sort();
});
