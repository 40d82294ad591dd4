import { chromeLauncher } from '@web/test-runner-chrome';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { chromeOptions } from './scripts/browser.js';

export default {
  files: 'test/elements/**/*.test.js',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Given "localhost" or "127.0.0.1", spelt just so, the server listens on every interface.
  hostname: 'LOCALHOST',
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await chromeOptions() })],
  plugins: [sendKeysPlugin(), sendMousePlugin(), emulateMediaPlugin()],
  testFramework: { config: { timeout: 30_000 } },
  testsFinishTimeout: 300_000,
};
