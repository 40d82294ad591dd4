// vm-elements/export: what an element shows, for use elsewhere. Whatever is exported here is a promise to users.

export { toSvg } from './figure.js';
export { toTable } from './table.js';
