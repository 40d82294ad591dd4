// The builder's list of exercises, for an LMS or for paper.

import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { VmReplacement } from 'vm-elements';
import { elementOf, tagOf } from '../markup.js';
import type { Widget } from '../markup.js';
import { save } from './files.js';
import { scormPackage } from './scorm.js';
import { worksheet } from './worksheet.js';

/** What the author did while trying it, or what would let a student change the problem. */
const DROPPED = ['practice', 'answers', 'step', 'solved', 'editable', 'controls'];

const list: Widget[] = [];
let title = 'Virtual memory exercises';
let perStudent = false;

/** Only an element on a page says why it refuses its input. */
async function check(widget: Widget): Promise<void> {
  const element = elementOf(widget) as VmReplacement;
  if (element.value) return;
  let reason = '';
  element.addEventListener('vm-error', ({ detail }) => (reason = detail.message));
  document.body.append(element);
  await element.updateComplete;
  element.remove();
  throw new Error(`This cannot be an exercise. ${reason}`);
}

/** A comparison of policies gives an exercise for each. */
async function exercisesOf({ tag, attributes }: Widget): Promise<Widget[]> {
  const kept = [['practice', ''] as const, ...attributes.filter(([name]) => !DROPPED.includes(name))];
  const policies = new Map(kept).get('policy')?.match(/[^\s,;]+/g) ?? [''];
  const widgets = policies.map((policy): Widget => ({
    tag,
    attributes: kept.map(([name, value]) => [name, name === 'policy' ? policy : value]),
  }));
  for (const widget of widgets) await check(widget);
  return widgets;
}

/** The button that was pressed may go, so the focus moves to the list's heading. */
function remove(index: number): void {
  list.splice(index, 1);
  document.querySelector<HTMLElement>('#exercises')?.focus();
}

function show(text: string): void {
  if (!open(URL.createObjectURL(new Blob([text], { type: 'text/html' })))) save('worksheet.html', text);
}

/** `current` is missing if the element has no practice mode. With an empty list, it is the only exercise. */
export function exercises(
  current: Widget | undefined,
  action: (label: string, work: () => unknown) => TemplateResult,
): unknown {
  if (!current && !list.length) return nothing;
  const chosen = async (): Promise<Widget[]> => (list.length || !current ? list : exercisesOf(current));
  return html`<h2 id="exercises" tabindex="-1">As exercises</h2>
    <p>
      Turn on <code>practice</code> to try it. A <code>seed</code> makes a problem, if you give none. Grading
      in the browser is for practice: a determined student can compute the answers.
    </p>
    <ol class="exercises">
      ${list.map((widget, index) => html`<li><code>${tagOf(widget)}</code> ${action(`Remove ${index + 1}`, () => remove(index))}</li>`)}
    </ol>
    ${current ? action('Add this one to the list', async () => list.push(...(await exercisesOf(current)))) : nothing}
    <div class="option">
      <label for="title">Title</label>
      <input
        id="title"
        type="text"
        .value=${title}
        @input=${(event: Event) => (title = (event.target as HTMLInputElement).value)}
      />
    </div>
    <div class="option">
      <label for="per-student">In an LMS, give each student their own seed</label>
      <input
        id="per-student"
        type="checkbox"
        .checked=${perStudent}
        @change=${() => (perStudent = !perStudent)}
      />
    </div>
    <p>
      ${action('SCORM 1.2 package', async () => save('exercises.zip', await scormPackage(title, await chosen(), perStudent)))}
      ${action('Worksheet and key', async () => show(await worksheet(title, await chosen())))}
    </p>`;
}
