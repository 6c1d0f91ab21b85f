/** The user's choices that hold at every scale. They win over the locale and a header's attributes. */
export interface UserSettings {
  /** 1 for Monday to 7 for Sunday. */
  readonly firstDayOfWeek?: number;
  readonly minimalDaysInFirstWeek?: number;
  readonly hourCycle?: 'h12' | 'h23';
  /** Only a header that has `allowHiding` follows this. */
  readonly hideNonWorkingTime?: boolean;
}

const CALENDAR_KEYS = ['firstDayOfWeek', 'minimalDaysInFirstWeek', 'hourCycle'] as const;

/** A host's calendar settings with the user's over them. Hiding is left to the header, which must allow it. */
export function settingsInForce<Settings extends object>(
  host: Settings,
  user: UserSettings,
): Settings & Pick<UserSettings, (typeof CALENDAR_KEYS)[number]> {
  const chosen = CALENDAR_KEYS.filter((key) => user[key] !== undefined).map((key) => [key, user[key]]);
  return { ...host, ...(Object.fromEntries(chosen) as object) };
}
