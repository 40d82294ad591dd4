import { html } from 'lit';
import type { TemplateResult } from 'lit';

/** Where the clipboard is forbidden, the code is left selected. */
export async function copy(button: HTMLElement): Promise<void> {
  const code = button.parentElement?.querySelector('code') as HTMLElement;
  getSelection()?.selectAllChildren(code);
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.dataset.state = 'Copied';
  } catch {
    button.dataset.state = 'Selected';
  }
  setTimeout(() => delete button.dataset.state, 2000);
}

export function codeBlock(name: string, code: string): TemplateResult {
  return html`<div class="code" data-name=${name}>
    <pre><code>${code}</code></pre>
    <button aria-live="polite" @click=${(event: Event) => copy(event.currentTarget as HTMLElement)}>
      Copy ${name}
    </button>
  </div>`;
}
