// The link format, which users store: `#<tag>?<attributes as a query string>`. docs/embedding.md defines it.

/** A link may not make the page fetch anything. */
const REFUSED = ['src'];

function attributesOf(tag: string): string[] | undefined {
  const element =
    tag.startsWith('vm-') && (customElements.get(tag) as { observedAttributes?: string[] } | undefined);
  return element
    ? ['lang', ...(element.observedAttributes ?? [])].filter((name) => !REFUSED.includes(name))
    : undefined;
}

/** The element that a fragment describes, or what is wrong with it. */
export function elementFor(fragment: string): HTMLElement | string {
  const [, tag, query] = /^#?([^?]*)\??([^]*)$/.exec(fragment) ?? [];
  const known = attributesOf(tag);
  if (!known)
    return `This link names ${tag ? `"${tag}", which is no element of vm-elements` : 'no element'}. It should end like this: #vm-clock?refs=1+2+3&frames=3`;
  const element = document.createElement(tag);
  for (const [name, value] of new URLSearchParams(query)) {
    if (!known.includes(name))
      return `A link cannot give <${tag}> the attribute "${name}". It can give ${known.join(', ')}.`;
    element.setAttribute(name, value);
  }
  return element;
}
