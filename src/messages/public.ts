import type { Catalog } from './catalog.js';

/** A host's whole table of these must stay a whole `Messages`, so every other key is optional. */
// prettier-ignore
type RequiredKey =
  'timeLine' | 'rangeInView' | 'keyHint' | 'noFormatEnabled' | 'dateParseError' | 'menuFormat' | 'menuZoomIn' |
  'menuZoomOut' | 'menuToday' | 'menuFit' | 'shortDate' | 'mediumDate' | 'longDate' | 'fullDate' | 'weekdayAndDate'
  | 'dayAndMonth' | 'monthAndYear' | 'dateAndTime' | 'time' | 'isoDate' | 'isoDateAndTime' | 'weekNumber' |
  'yearAndWeek' | 'year' | 'inRow' | 'inField' | 'isMissing' | 'notText' | 'notBoolean' | 'notPositive' | 'notWhole'
  | 'notOneOf' | 'notObject' | 'notList' | 'tooLong' | 'tooManyRows' | 'tooDeep' | 'notJson' | 'newerVersion' |
  'damaged' | 'notLoaded' | 'notSaved' | 'dateFormatsTitle' | 'timelineFormatTitle' | 'moveDialog' | 'up' | 'down' |
  'copy' | 'new' | 'restore' | 'delete' | 'ok' | 'apply' | 'cancel' | 'undo' | 'redo' | 'import' | 'export' |
  'imported' | 'notImported' | 'changedRow' | 'emptyTable' | 'tableFull' | 'rowProblem' | 'showRow' | 'use' | 'yes'
  | 'no' | 'row' | 'description' | 'formatString' | 'result' | 'unknown' | 'newFormat' | 'invalidNotApplied' |
  'badLetter' | 'openQuote' | 'tooManyX' | 'patternTooLong' | 'weekYearSlip' | 'dayOfYearSlip' | 'minuteSlip' |
  'monthSlip' | 'clockSlip' | 'byExample' | 'sampleWeek' | 'onOtherDay' | 'noMatch' | 'guide' | 'guideHint' |
  'guideYear' | 'guideMonth' | 'guideMonthAlone' | 'guideDay' | 'guideWeekday' | 'guideWeek' | 'guideWeekYear' |
  'guideWeekOfMonth' | 'guideDayOfYear' | 'guideWeekdayInMonth' | 'guideHour24' | 'guideHour12' | 'guideAmPm' |
  'guideMinute' | 'guideSecond' | 'guideMillisecond' | 'guideEra' | 'guideZone' | 'guideQuarter' | 'guideHalf' |
  'guideFiscalQuarter' | 'guideFiscalYear' | 'guideWeekdayLetter' | 'guideMonthLetter' | 'guideCount' | 'enabled' |
  'pixelsPerDay' | 'scaleDivisor' | 'top' | 'middle' | 'bottom' | 'tierColumn' | 'units' | 'interval' | 'dateFormat'
  | 'dateAlignment' | 'tickLines' | 'choose' | 'none' | 'seconds' | 'minutes' | 'hours' | 'days' | 'weeks' |
  'months' | 'years' | 'fiscal-quarters' | 'fiscal-years' | 'left' | 'center' | 'right' | 'middleTier' |
  'sortByScale' | 'preview' | 'selectToPreview' | 'disableHint' | 'badScale' | 'badInterval' | 'scaleOutOfReach' |
  'hiddenRow' | 'labelsCut' | 'unitHint' | 'weekRule' | 'isoWeekRule' | 'notIsoWeekRule' | 'tooLarge' | 'notUnicode'
  | 'noTables';

/** Every text of the interface. A `{name}` in one is replaced by a value. */
export type Messages = Pick<Catalog, RequiredKey> & Partial<Catalog>;
