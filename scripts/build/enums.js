const isName = ([key]) => Number.isNaN(Number(key));

/** A rollup plugin that makes plain objects of the core's enums, so that a minifier can put their numbers in place. */
export function enums() {
  return {
    name: 'enums',
    async transform(code, id) {
      if (!id.endsWith('protocol.ts')) return null;
      const values = await import(`data:text/javascript,${encodeURIComponent(code)}`);
      const plain = (value) =>
        typeof value === 'object' ? Object.fromEntries(Object.entries(value).filter(isName)) : value;
      const lines = Object.entries(values).map(
        ([name, value]) => `export const ${name} = ${JSON.stringify(plain(value))};`,
      );
      return { code: lines.join('\n'), map: null };
    },
  };
}
