// The replay section, unchanged, in a tab.

import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { withTab } from './tab.js';

export async function chromium({ rounds }) {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { replay } from './replay.js'; export { zipfIds } from './zipf.js';",
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    globalName: 'bench',
    write: false,
  });
  await withTab(async (tab) => {
    console.log(`\nIn ${await tab.browser().version()}:`);
    tab.on('console', (message) => console.log(message.text()));
    await tab.addScriptTag({ content: outputFiles[0].text });
    await tab.evaluate(`bench.replay({ ids: bench.zipfIds(), rounds: ${rounds} })`);
  });
}
