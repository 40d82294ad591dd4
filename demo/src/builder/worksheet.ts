// A page to print: the exercises blank, and then their key.

import type { Problem, VmReplacement } from 'vm-elements';
import { elementOf, escaped, tagOf } from '../markup.js';
import type { Widget } from '../markup.js';
import { page } from './files.js';

const STYLE = `<style>
html { color-scheme: light }
section { break-inside: avoid; margin-block: 1em }
h1 + p { margin-bottom: 2em }
.key { break-before: page }
.key ::part(sentence), vm-replacement::part(sheet), vm-replacement::part(state), vm-tlb::part(figure), .blank ::part(numbers), .blank ::part(entry) { display: none }
td, th { padding: 0.1em 1em 0.1em 0; font-family: monospace; text-align: start }
@media print { button { display: none } }
</style>`;

const TASKS: Record<Problem['kind'], string> = {
  paging:
    'Fill in the frames after each reference. Mark each hit or fault, name the page that goes out, and count the faults.',
  tlb: 'Mark each access as a hit or a miss, and name any entry that is evicted.',
  walk: 'Give the three indexes, and then the physical address or a fault.',
};

/** A table is easier to fill in on paper than a dial. */
function printed({ tag, attributes }: Widget, ...more: [string, string][]): string {
  const kept = attributes.filter(([name]) => !['controls', 'theme', 'feedback'].includes(name));
  const policy =
    tag === 'vm-clock' && !kept.some(([name]) => name === 'policy') ? [['policy', 'clock'] as const] : [];
  return tagOf({
    tag: tag === 'vm-clock' ? 'vm-replacement' : tag,
    attributes: [...kept, ...policy, ['controls', 'none'], ...more],
  });
}

/** On paper, a walk needs its tables written out. */
function givens(problem: Problem): string {
  if (problem.kind !== 'walk') return '';
  const rows = problem.memory.map(([address, pte]) => `<tr><td>${address}<td>${pte}`).join('');
  return `<p>Memory holds these words. All others are 0.</p><table><tr><th>physical address<th>PTE${rows}</table>`;
}

function blank(widget: Widget): string {
  const { problem } = JSON.parse((elementOf(widget) as VmReplacement).value) as { problem: Problem };
  return `<p>${TASKS[problem.kind]}</p>${printed(widget)}${givens(problem)}`;
}

export function worksheet(title: string, exercises: readonly Widget[]): Promise<string> {
  const sections = (draw: (widget: Widget) => string): string =>
    exercises
      .map((widget, index) => `<section><h2>Exercise ${index + 1}</h2>${draw(widget)}</section>`)
      .join('\n');
  return page(
    title,
    `${STYLE}<button onclick="print()">Print</button>
<div class="blank"><h1>${escaped(title)}</h1><p>Name:</p>${sections(blank)}</div>
<div class="key"><h1>${escaped(title)}: answers</h1>${sections((widget) => printed(widget, ['solved', ''], ['step', 'last']))}</div>`,
  );
}
