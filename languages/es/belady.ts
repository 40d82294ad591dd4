import type { BeladyWords } from '../../components/belady/words.js';
import { bold, counted, listed, number } from './format.js';

export const belady: BeladyWords = {
  name: 'Anomalía de Belady',
  heading: (policy, smaller, larger) =>
    `${policy}: más memoria, ${larger > smaller ? 'más' : larger < smaller ? 'menos' : 'los mismos'} fallos`,
  change: (smaller, larger) => `**${number(smaller)} → ${number(larger)}** fallos`,
  soFar: (faults) => `lleva ${number(faults)}`,
  table: 'Las dos memorias tras cada referencia',
  anomaly: 'anomalía',
  stray: 'falta en la memoria mayor',
  strayKey: 'en la memoria menor, pero no en la mayor',
  findAnother: 'Buscar otra',

  start: (frames) =>
    `Las mismas referencias, con ${counted(frames, 'marco')} y con ${frames + 1}. Fíjate en si alguna página está solo en la memoria menor.`,
  bothHit: (page) => `Acierto en la página **${page}** en ambas.`,
  bothFault: (page, smaller, larger) => {
    const faults = `La página **${page}** falla en ambas`;
    if (smaller === null) return `${faults}, y las dos tienen un marco libre.`;
    if (larger === null) return `${faults}, y solo la menor debe expulsar una: **${smaller}**.`;
    return `${faults}. La menor expulsa **${smaller}**, y la mayor, **${larger}**.`;
  },
  onlySmallerFaults: (page) => `La página **${page}** falla solo en la memoria menor.`,
  onlyLargerFaults: (page, victim) =>
    `La página **${page}** está en la memoria menor y falla en la mayor.${victim === null ? '' : ` Eso expulsa **${victim}**, que la menor también conserva.`}`,
  strayed: (page, victim) =>
    `Para cargar **${page}**, la memoria mayor expulsa **${victim}**, que sigue en la menor. LRU nunca lo permite.`,
  stillStray: (pages) => `Solo la menor tiene ${listed(pages.map(bold))}.`,
  included: 'La memoria mayor contiene todo lo que hay en la menor.',
  lruImmune: (frames) =>
    `LRU es inmune: ${frames === 1 ? 'la última página usada está' : `las ${frames} últimas páginas usadas están`} siempre entre las ${frames + 1} últimas.`,
  optImmune: (frames) =>
    `OPT es inmune: ordena las páginas por su próximo uso con cualquier tamaño, así que lo que conserva con ${counted(frames, 'marco')} lo conserva con ${frames + 1}.`,
  verdict: (frames, smaller, larger) =>
    `En total: **${counted(smaller, 'fallo')}** con ${counted(frames, 'marco')}, y **${number(larger)}** con ${frames + 1}.${larger > smaller ? ' Con más memoria va peor: es la anomalía de Belady.' : ''}`,
};
