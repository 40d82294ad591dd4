// The files that the builder makes. All are made here, and nothing is sent anywhere.

import type { VmReplacement } from 'vm-elements';
import { toSvg } from 'vm-elements/export';
import { escaped, tagOf } from '../markup.js';
import type { Widget } from '../markup.js';

/** The package's scripts as text, for pages that carry them. */
interface Sources {
  readonly elements: string;
  readonly spanish: string;
  readonly scorm: string;
}

declare const SOURCES: Sources | undefined;

/** A script tag works from file:// too, where `fetch` does not. */
export async function sources(): Promise<Sources> {
  if (typeof SOURCES !== 'undefined') return SOURCES;
  const script = Object.assign(document.createElement('script'), { src: 'assets/sources.js' });
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = (): void =>
      reject(new Error('assets/sources.js could not be loaded. Check the connection, and try again.'));
    document.head.append(script);
  });
  return SOURCES as unknown as Sources;
}

export function save(name: string, ...parts: BlobPart[]): void {
  const href = URL.createObjectURL(new Blob(parts));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A page that needs no other file. `body` is HTML. */
export async function page(title: string, body: string, program: string = ''): Promise<string> {
  const { elements, spanish } = await sources();
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${escaped(title)}</title>
<style>body { max-width: 64rem; margin: 0 auto; padding: 0.5rem; font-family: system-ui, sans-serif }</style>
<main>
${body}
</main>
${[elements, spanish, program]
  .filter(Boolean)
  .map((script) => `<script>${script}</script>\n`)
  .join('')}`;
}

export function titleOf({ tag, attributes }: Widget): string {
  return attributes.find(([name]) => name === 'heading')?.[1] ?? tag;
}

export function pageOf(widget: Widget): Promise<string> {
  return page(titleOf(widget), tagOf(widget));
}

/** At three pixels to one, which is sharp on a projector. */
export async function toPng(svg: string): Promise<Blob> {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(3 * image.width, 3 * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

/** Before its first step a table shows the whole run, to which the empty state and the opening sentence add nothing. */
export async function pictureOf(element: HTMLElement): Promise<string> {
  const preview = element.parentElement as HTMLElement;
  preview.classList.toggle(
    'table-alone',
    element.matches('vm-replacement:not([practice])') && !Number((element as VmReplacement).step),
  );
  try {
    for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
    return toSvg(element);
  } finally {
    preview.classList.remove('table-alone');
  }
}
