import { requestDialog } from '../../ui/requests.js';
import type { HeaderState } from './state.js';

export function requestFormatDialog(header: HTMLElement, { model, service, view }: HeaderState): void {
  const settings = { ...model.inputs.settings, preferences: service, expandsTokens: true };
  void requestDialog(header, 'timeline-format-request', { pixelsPerDay: view.mapping.scale, settings });
}
