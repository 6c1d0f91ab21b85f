import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../serve.mjs';

export const screen = { width: 4096, height: 2560 };

/** Starts WebKitWebDriver on a virtual screen, with one session. Resolves to `{ send, quit }`. */
export async function startWebKitSession() {
  const port = await freePort();
  const command = [
    '--auto-servernum',
    `--server-args=-screen 0 ${screen.width}x${screen.height}x24`,
    'WebKitWebDriver',
    `--port=${port}`,
  ];
  // A process group of its own lets one signal end the screen, the driver and the browser.
  const child = spawn('xvfb-run', command, {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, GDK_BACKEND: 'x11' },
  });
  await once(child, 'spawn');
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const stop = () => isRunning() && process.kill(-child.pid);
  process.once('exit', stop);

  async function request(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver refused ${path}: ${value.error} ${value.message}`);
    return value;
  }

  while (!(await request('status').catch(() => undefined))) {
    if (!isRunning())
      throw new Error('WebKitWebDriver did not start. Are webkit2gtk-driver, xvfb and xauth installed?');
    await setTimeout(100);
  }
  const { sessionId } = await request('session', { capabilities: { alwaysMatch: { pageLoadStrategy: 'eager' } } });

  return {
    send: (path, body, method) => request(`session/${sessionId}/${path}`, body, method),
    quit: () => request(`session/${sessionId}`, undefined, 'DELETE').finally(stop),
  };
}
