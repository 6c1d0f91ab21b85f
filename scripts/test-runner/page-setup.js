// Runs in the page before Mocha. The runner clones a failure's values to report them, and hangs on those that cannot be
// cloned, such as elements and functions. The failure's message names them anyway.
window.__WTR_CONFIG__.testFrameworkConfig.rootHooks = {
  afterEach() {
    const error = this.currentTest.err;
    try {
      structuredClone([error?.actual, error?.expected]);
    } catch {
      error.actual = error.expected = undefined;
    }
  },
};
