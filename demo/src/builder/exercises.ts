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

function exerciseOf({ tag, attributes }: Widget): Widget {
  const widget = {
    tag,
    attributes: [['practice', ''] as const, ...attributes.filter(([name]) => !DROPPED.includes(name))],
  };
  if ((elementOf(widget) as VmReplacement).value) return widget;
  throw new Error('This cannot be an exercise as it is. Turn on practice to see why.');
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
  const chosen = (): Widget[] => (list.length || !current ? list : [exerciseOf(current)]);
  return html`<h2>As exercises</h2>
    <p>
      Turn on <code>practice</code> to try it. A <code>seed</code> makes a problem, if you give none. Grading
      in the browser is for practice: a determined student can compute the answers.
    </p>
    <ol class="exercises">
      ${list.map((widget, index) => html`<li><code>${tagOf(widget)}</code> ${action(`Remove ${index + 1}`, () => list.splice(index, 1))}</li>`)}
    </ol>
    ${current ? action('Add this one to the list', () => list.push(exerciseOf(current))) : nothing}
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
      ${action('SCORM 1.2 package', async () => save('exercises.zip', await scormPackage(title, chosen(), perStudent)))}
      ${action('Worksheet and key', async () => show(await worksheet(title, chosen())))}
    </p>`;
}
