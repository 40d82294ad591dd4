import type { ReplacementWords } from '../../components/replacement/words.js';
import { decimal, headline, listed, number } from './format.js';

export const replacement: ReplacementWords = {
  name: 'Reemplazo de páginas',
  queues: {
    order: 'cola',
    small: 'pequeña',
    main: 'principal',
    ghost: 'fantasmas',
    t1: 'T1',
    t2: 'T2',
    b1: 'B1',
    b2: 'B2',
  },
  several: listed,
  table: 'La memoria tras cada referencia',
  victim: 'sale',
  victimSpoken: 'Víctima',
  oldest: 'más antigua',
  newest: 'más nueva',
  leastRecent: 'menos reciente',
  mostRecent: 'más reciente',
  place: (place) => `Puesto ${place} de la cola`,
  uncounted: 'carga, no se cuenta',
  differ: 'difieren',
  differRow: 'Si las políticas difieren',
  useKey: 'bit de uso a 1',
  handKey: 'manecilla',
  dirtyKey: 'sucia',
  tickKey: 'tic del temporizador',
  tickRow: 'Temporizador',
  never: 'nunca',
  stateTitle: (policy) => `Estado actual de ${policy}`,
  queueNote: 'de antigua a nueva',
  target: (target) => `objetivo de T1: ${decimal(target)}`,
  more: (count) => `+${count}`,
  rows: 'Filas',
  rowChoices: { frames: 'marcos fijos', queue: 'orden de la cola' },
  counting: 'Contar',
  countingChoices: { all: 'todos los fallos', stallings: 'como Stallings', ostep: 'como OSTEP' },

  evictionCount: headline('fallo tras llenarse', 'fallos tras llenarse'),
  hitRate: (percent) => `**${percent}** de aciertos`,
  warmHitRate: (percent) => `**${percent}** sin los fallos en frío`,
  rate: (share) => number(share, { style: 'percent', minimumFractionDigits: 1 }),

  address: 'dirección',
  addresses: 'De direcciones a páginas',
  dividedBy: (pageSize) => `÷ ${number(pageSize)}`,
  dividedSpoken: (pageSize) => `Página, con ${number(pageSize)} bytes por página`,
  repeat: 'repetida, se omite',

  startSeveral: (page) =>
    `Cada política recibe las mismas referencias. La primera es a la página **${page}**.`,
  allHit: (page) => `Acierto en la página **${page}** con todas las políticas.`,
  allFill: (page) => `La página **${page}** falla con todas las políticas, y ocupa un marco libre.`,
  allEvict: (page, victim) =>
    `La página **${page}** falla con todas las políticas, y todas expulsan **${victim}**.`,
  part: (page, first) => `Difieren${first ? ' por primera vez' : ''} en la página **${page}**.`,
  hitsUnder: (policies) => `${listed(policies)} ${policies.length > 1 ? 'aciertan' : 'acierta'}.`,
  evictsUnder: (policy, victim, rule, tied) =>
    `${policy} expulsa **${victim}**, ${rule}${tied ? ' (hay empate)' : ''}.`,
};
