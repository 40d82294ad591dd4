import { readdirSync, readFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file to put in the script build.`);
  return readFileSync(`${folder}/${file}`, 'utf8').trim();
}

/** A rollup plugin that heads a bundle with the licence of every package that has code in it. */
export function notices() {
  return {
    name: 'notices',
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        const folders = Object.entries(chunk.modules)
          .filter(([, module]) => module.renderedLength > 0)
          .flatMap(([id]) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/')) ?? []);
        // Parts of AssemblyScript's standard library are compiled into the WASM.
        const namesByLicence = new Map();
        for (const folder of new Set(['.', ...folders, 'node_modules/assemblyscript'])) {
          const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
          const licence = licenceIn(folder).replace(/\s+/g, ' ').replaceAll('©', '(c)');
          namesByLicence.set(licence, [...(namesByLicence.get(licence) ?? []), `${name} ${version}`]);
        }
        const text = [...namesByLicence]
          .map(([licence, names]) => `${names.join(', ')}\n${licence}`)
          .join('\n\n');
        chunk.code = `/*!\n${text.replaceAll('*/', '* /')}\n*/\n${chunk.code}`;
      }
    },
  };
}
