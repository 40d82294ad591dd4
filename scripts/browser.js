// Finds a Chrome for the tests and the screenshots: CHROME_PATH, else the PATH, else the one from npm.

import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  // Chrome refuses to sandbox itself for root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function installed() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return CHROME_PATH || [...onPath, ...USUAL_PLACES].find((file) => existsSync(file));
}

async function fromNpm() {
  if (process.platform !== 'linux') throw new Error('No Chrome was found. Install one, or set CHROME_PATH.');
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  const { inflate } = await import(new URL('lambdafs.js', entry));
  // It unpacks its NSS libraries only on AWS Lambda, but any bare machine needs them.
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const libraries = [join(tmpdir(), 'al2023', 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean);
  return {
    executablePath: await chromium.executablePath(),
    headless: 'shell',
    env: { ...process.env, LD_LIBRARY_PATH: libraries.join(':'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') },
  };
}

/** Options for Puppeteer's `launch`. */
export async function chromeOptions() {
  const executablePath = installed();
  return { args, ...(executablePath ? { executablePath } : await fromNpm()) };
}
