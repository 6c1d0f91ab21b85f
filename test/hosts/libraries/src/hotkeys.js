import { install } from '@github/hotkey';
import 'gantt-timeline-elements';

window.fired = [];
for (const key of ['/', 'd', '2', 'Control+a']) {
  const button = document.body.appendChild(document.createElement('button'));
  button.onclick = () => window.fired.push(key);
  install(button, key);
}
