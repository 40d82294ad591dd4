// A SCORM 1.2 package: a manifest, and one page that carries everything.

import { strToU8, zipSync } from 'fflate';
import type { VmReplacement } from 'vm-elements';
import { elementOf, escaped, tagOf } from '../markup.js';
import type { Widget } from '../markup.js';
import { MOST_CHARACTERS } from '../scorm/state.js';
import { page, sources } from './files.js';

const ROW = '[4294967295,"",0.1234,1],'.length;
/** Two attempts at each of a walk's questions, in which a box holds 24 characters. */
const WALK = 2 * 4 * 25;

function manifest(title: string): string {
  // XML cannot hold control characters, even as entities.
  const name = escaped(title.replace(/\p{Cc}/gu, ' ').slice(0, 200));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="vm-elements" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${name}</title>
      <item identifier="exercises" identifierref="page"><title>${name}</title></item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource>
  </resources>
</manifest>
`;
}

/** The most characters that a student's answers to it can take. */
function roomFor(widget: Widget): number {
  const { steps, value, initial } = elementOf(widget) as VmReplacement;
  if (widget.tag === 'vm-page-walk') return ROW + WALK;
  const { refs = [] } = (JSON.parse(value) as { problem: { refs?: string[] } }).problem;
  const longest = Math.max(3, ...[...refs, ...String(initial ?? '').split(' ')].map((name) => name.length));
  return ROW + steps * 2 * ('fault  ;'.length + longest + (widget.tag === 'vm-clock' ? 3 : 0));
}

export async function scormPackage(
  title: string,
  exercises: readonly Widget[],
  perStudent: boolean,
): Promise<Uint8Array<ArrayBuffer>> {
  const room = exercises.reduce((sum, widget) => sum + roomFor(widget), '[1]'.length);
  if (room > MOST_CHARACTERS)
    throw new Error(
      `The answers to these exercises could take ${room} characters, and SCORM 1.2 keeps ${MOST_CHARACTERS}. Make two packages, or shorter exercises.`,
    );
  const body = `<h1${perStudent ? ' data-per-student' : ''}>${escaped(title)}</h1>
<div style="position: sticky; top: 0; z-index: 9; background: Canvas"><p id="status" role="status"></p><strong id="failure" role="alert"></strong> <button id="retry" hidden>Save now</button></div>
${exercises.map((widget) => `<p>${tagOf(widget)}</p>`).join('\n')}`;
  const files = {
    'imsmanifest.xml': manifest(title),
    'index.html': await page(title, body, (await sources()).scorm),
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
  ) as Uint8Array<ArrayBuffer>;
}
