import type { UserSettings } from '../../preferences/settings.js';
import type { WorkingTime } from '../../time/working-time.js';
import { requestDialog, SHOWN_TIME } from '../../ui/requests.js';
import { wantsHiding } from './axis-model.js';
import type { HeaderState } from './state.js';

/** The dialog gets the host's settings alone, and puts those of its draft over them. */
export function requestFormatDialog(header: HTMLElement, state: HeaderState): void {
  const shownTime = (user: UserSettings): WorkingTime | undefined =>
    wantsHiding(state.values, user) && !state.isLinear ? state.model.workingTime() : undefined;
  const settings = {
    ...state.model.inputs.ofHost,
    preferences: state.service,
    expandsTokens: true,
    [SHOWN_TIME]: shownTime,
  };
  void requestDialog(header, 'timeline-format-request', { pixelsPerDay: state.view.mapping.scale, settings });
}
