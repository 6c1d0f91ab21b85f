import type { TimelineFormatRow } from '../../../preferences/rows.js';
import type { PreferencesService } from '../../../preferences/service.js';
import type { TierName } from '../../../timeline/format.js';
import type { AxisConventions, CalendarSettings } from '../../../timeline/settings.js';

/** An item that a host adds to the header's menu. */
export interface TimelineMenuItem {
  readonly label: string;
  readonly disabled?: boolean;
  /** Makes the item a checkbox. The host changes it in `action`. */
  readonly checked?: boolean;
  /** Gets the time at which the menu was opened. */
  action(time: number): void;
}

/** All that the menu knows of its header, as it is at the moment of opening. */
export interface MenuRequest {
  /** The menu goes into its shadow root, and its events come from it. Its week rule is the host's, without the user's. */
  readonly header: HTMLElement & Pick<CalendarSettings, 'firstDayOfWeek' | 'minimalDaysInFirstWeek'>;
  /** Focus returns here, unless there is an `anchor`. */
  readonly surface: HTMLElement;
  /** The host's button that opened the menu. */
  readonly anchor?: Element;
  /** In the window's pixels. */
  readonly x: number;
  readonly y: number;
  readonly time: number;
  /** The tier under the pointer. None by keyboard. */
  readonly tier?: TierName;
  readonly language: string;
  readonly service: PreferencesService;
  /** Those in force. */
  readonly settings: CalendarSettings;
  readonly conventions: AxisConventions;
  readonly pixelsPerDay: number;
  readonly activeFormat: TimelineFormatRow | undefined;
  readonly hasQuickFormats: boolean;
  /** Whether non-working time is hidden, where the host lets the user choose. */
  readonly hiding: boolean | undefined;
  readonly hostItems: readonly TimelineMenuItem[];
  readonly canZoomIn: boolean;
  readonly canZoomOut: boolean;
  /** The times that the view can reach. */
  readonly min: number;
  readonly max: number;
  readonly canFit: boolean;
  /** In the axis's font. */
  widthOf(text: string): number;
  boundScale(scale: number): number;
  zoomIn(): void;
  zoomOut(): void;
  zoomTo(scale: number): void;
  /** Brings a time to the middle of the view. */
  goTo(time: number): void;
  fitAll(): void;
  openFormatDialog(): void;
}
