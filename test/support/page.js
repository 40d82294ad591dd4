import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll } from 'vitest';
import { chromeOptions } from '../../scripts/browser.js';

export const SCRIPT = `<script src="${new URL('../../dist/vm-elements.js', import.meta.url)}"></script>`;

/** Gives a test file a browser. The function that it returns opens HTML from file://. */
export function useBrowser() {
  let browser, folder;
  beforeAll(async () => {
    browser = await puppeteer.launch(await chromeOptions());
    folder = mkdtempSync(join(tmpdir(), 'vm-page-'));
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
  return async (html) => {
    const file = join(folder, 'page.html');
    writeFileSync(file, `<!doctype html><html lang="en">${html}`);
    const page = await browser.newPage();
    const [requests, errors] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(pathToFileURL(file).href);
    return { page, requests, errors };
  };
}
