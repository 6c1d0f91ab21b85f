import type { TimelineFormatRow } from '../preferences/rows.js';
import type { PreferencesService } from '../preferences/service.js';
import type { Tier } from '../timeline/format.js';
import type { CalendarSettings } from '../timeline/settings.js';

/** What a dialog must know of the element that opens it. */
export interface OpenerSettings extends CalendarSettings {
  readonly preferences?: PreferencesService;
  /** Whether the opener expands `{quarter}` and the other tokens. */
  readonly expandsTokens?: boolean;
  /**
   * The tier whose intervals `{n}` counts.
   * @internal
   */
  readonly tier?: Tier;
}

export type ViewSource = 'user' | 'host' | 'resize';

export interface TimelineEventMap {
  'timeline-view-change': CustomEvent<{ start: number; end: number; pixelsPerDay: number; source: ViewSource }>;
  'timeline-format-change': CustomEvent<{ format: TimelineFormatRow | undefined }>;
  'timeline-interval-click': CustomEvent<{
    tier: 'top' | 'middle' | 'bottom';
    start: number;
    end: number;
    label: string;
  }>;
  'timeline-format-request': CustomEvent<{ pixelsPerDay: number; settings: OpenerSettings }>;
  'timeline-format-apply': CustomEvent<{ format: TimelineFormatRow; pixelsPerDay: number }>;
  'date-format-request': CustomEvent<{ pattern: string; settings?: OpenerSettings }>;
  'date-format-apply': CustomEvent<{ pattern: string }>;
  'preferences-error': CustomEvent<{ error: Error }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the events into the platform's map
  interface GlobalEventHandlersEventMap extends TimelineEventMap {}
}

export type DetailOf<Type extends keyof TimelineEventMap> = TimelineEventMap[Type]['detail'];

/** Returns false if a listener cancelled the event, which only a request or a click allows. */
export function send<Type extends keyof TimelineEventMap>(
  target: EventTarget,
  type: Type,
  detail: DetailOf<Type>,
): boolean {
  const bubbles = !type.endsWith('-apply');
  const cancelable = type.endsWith('-request') || type.endsWith('-click');
  return target.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles, cancelable }));
}
