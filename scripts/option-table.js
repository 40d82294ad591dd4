// Rewrites the table of options in docs/policies.md from the built catalogue.
// With --check, it fails instead if the table is out of date.

import { readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { policies } from 'vm-elements/core';

const FILE = new URL('../docs/policies.md', import.meta.url);

function valuesOf({ type, choices, min, max }) {
  if (type === 'boolean') return 'true or false';
  if (type === 'choice')
    return choices.length > 2 ? '[see below](#ties)' : choices.map((choice) => `\`${choice}\``).join(', ');
  return max && max < 1e6 ? `${min} to ${max}` : `${min} or more`;
}

const owners = new Map();
for (const { name, options } of policies) {
  for (const option of options) {
    const row = `\`${option.name}\` | ${valuesOf(option)} | ${option.default}`;
    owners.set(row, [...(owners.get(row) ?? []), `\`${name}\``]);
  }
}
const rows = [...owners].sort().map(([row, names]) => `| ${row} | ${names.join(', ')} |`);
const table = ['| Option | Values | Default | Policies |', '| - | - | - | - |', ...rows].join('\n');

const before = readFileSync(FILE, 'utf8');
const marked = before.replace(/(<!-- options -->)[^]*(<!-- \/options -->)/, `$1\n\n${table}\n\n$2`);
const after = await format(marked, { parser: 'markdown', embeddedLanguageFormatting: 'off' });
if (!process.argv.includes('--check')) writeFileSync(FILE, after);
else if (after !== before)
  throw new Error('docs/policies.md is out of date. Run: node scripts/option-table.js');
