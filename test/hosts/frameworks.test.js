import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '../support/pack.js';
import { eventually, press, useBrowser, useServer } from '../support/page.js';

/** The entry, the tool that checks its types, and text that shows which framework was bundled. */
const APPS = {
  'react-18': ['apps/react-18/main.tsx', 'tsc', '"18.3'],
  'react-19': ['apps/react-19/main.tsx', 'tsc', '"19.'],
  vue: ['apps/vue/main.js', 'vue-tsc', '__v_isRef'],
  svelte: ['apps/svelte/main.js', undefined, '__svelte'],
  angular: ['out/angular-source/main.js', 'ngc', 'defineComponent'],
};

const open = useBrowser();
const url = useServer(
  Object.fromEntries(
    Object.keys(APPS).map((name) => [
      `/${name}`,
      `<main></main><script type="module" src="/test/hosts/out/${name}/main.js"></script>`,
    ]),
  ),
);
const inHosts = (...command) => run('test/hosts', ...command);

test.each(Object.keys(APPS))('%s sets a property, hears an event and unmounts', async (name) => {
  const [entry, checker, mark] = APPS[name];
  if (checker) inHosts('node', `node_modules/.bin/${checker}`, '--project', `apps/${name}/tsconfig.json`);
  inHosts('node', 'apps/build.js', name, entry);
  expect(readFileSync(`test/hosts/out/${name}/main.js`, 'utf8').includes(mark)).toBe(true);

  const { page, errors } = await open(url(`/${name}`));
  const clock = await page.waitForSelector('vm-clock');
  const state = () =>
    clock.evaluate(({ frames, useBitOnLoad, result }) => [frames, useBitOnLoad, result?.faults]);
  await eventually(state).toEqual([4, false, 6]);
  await press(page, 'Set');
  await eventually(state).toEqual([5, false, 5]);
  await press(page, 'Unset');
  await eventually(state).toEqual([3, false, 6]);
  await press(page, 'Next step');
  await eventually(() => page.$eval('output', (output) => output.textContent)).toBe('1');
  await press(page, 'Play');
  await clock.evaluate(() => document.querySelector('main').querySelector('button:nth-of-type(3)').click());
  await eventually(() => clock.evaluate(({ isConnected, playing }) => [isConnected, playing])).toEqual([
    false,
    false,
  ]);
  expect(errors).toEqual([]);
});

test.each([
  [
    'React',
    `import { createElement } from 'react'; import { renderToString } from 'react-dom/server'; console.log(renderToString(createElement('vm-clock', { frames: 4 })));`,
  ],
  [
    'Vue',
    `import { createSSRApp } from 'vue'; import { renderToString } from 'vue/server-renderer'; import App from './out/vue-server/App.js'; console.log(await renderToString(createSSRApp(App)));`,
  ],
  [
    'Svelte',
    `import { render } from 'svelte/server'; import App from './out/svelte-server/App.js'; console.log(render(App).body);`,
  ],
])('%s renders the tag on a server', (_name, program) => {
  expect(inHosts('node', '--input-type=module', '--eval', `import 'vm-elements'; ${program}`)).toMatch(
    /<vm-clock[^>]* frames="4"/,
  );
});

test('editors get every tag, with its attributes and their choices', () => {
  const read = (file) => JSON.parse(readFileSync(`test/hosts/node_modules/vm-elements/${file}`, 'utf8'));
  const { tags } = read('dist/html-custom-data.json');
  const { elements } = read(read('package.json')['web-types']).contributions.html;
  const all = read('custom-elements.json').modules.map(({ declarations }) => declarations[0].tagName);
  expect([tags, elements].map((list) => list.map(({ name }) => name))).toEqual([all, all]);
  const { attributes } = tags.find(({ name }) => name === 'vm-machine');
  expect(attributes.find(({ name }) => name === 'preset').values).toContainEqual({ name: 'copy-on-write' });
});
