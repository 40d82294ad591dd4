export * from '../facade/index.js';
