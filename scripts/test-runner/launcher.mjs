/**
 * Joins a driver to web-test-runner: `launcher` opens each test file in it, and `plugin` passes it the commands of
 * test/support/. Files run one at a time, because real input needs the focus.
 */
export function connectDriver(name, startDriver) {
  let starting;
  let session;
  const driver = () => (starting ??= startDriver());

  const launcher = {
    name,
    type: 'driver',
    concurrency: 1,
    async startSession(id, url) {
      session = { id, url };
      await (await driver()).open(url);
    },
    async stopSession() {
      session = undefined;
      await (await driver()).leave();
      return {};
    },
    async startDebugSession() {
      throw new Error('To debug, run with --manual and open the address in a browser.');
    },
    isActive: (id) => session?.id === id,
    getBrowserUrl: () => session?.url,
    async stop() {
      // A failed start has been reported with the first test file.
      await (await starting?.catch(() => undefined))?.quit();
    },
  };

  const plugin = {
    name: 'driver',
    async executeCommand({ command, payload }) {
      if (command !== 'driver') return undefined;
      return { value: await (await driver())[payload.method](...payload.args) };
    },
  };

  return { launcher, plugin };
}
