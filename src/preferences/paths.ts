import { carryFields, carryRows, changedIds, changedKeys } from './merge.js';
import type { Contents } from './stored-form.js';

/** Names of the things that are merged one by one: `timelineFormats/weeks`, `settings/hourCycle`. */
type Paths = ReadonlySet<string>;

export function changedPaths(before: Contents, after: Contents): Set<string> {
  const changes = {
    dateFormats: changedIds(before.dateFormats, after.dateFormats),
    timelineFormats: changedIds(before.timelineFormats, after.timelineFormats),
    settings: changedKeys(before.settings, after.settings),
    others: changedKeys(before.others, after.others),
  };
  return new Set(Object.entries(changes).flatMap(([part, keys]) => keys.map((key) => `${part}/${key}`)));
}

/** Their contents, but as in `mine` at these paths. */
export function carry(paths: Paths, mine: Contents, theirs: Contents): Contents {
  const isMineIn = (part: keyof Contents) => (key: string) => paths.has(`${part}/${key}`);
  return {
    dateFormats: carryRows(isMineIn('dateFormats'), mine.dateFormats, theirs.dateFormats),
    timelineFormats: carryRows(isMineIn('timelineFormats'), mine.timelineFormats, theirs.timelineFormats),
    settings: carryFields(isMineIn('settings'), mine.settings, theirs.settings),
    others: carryFields(isMineIn('others'), mine.others, theirs.others),
  };
}
