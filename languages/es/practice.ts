import type { PracticeWords } from '../../components/shared/practice/words.js';

export const practice: PracticeWords = {
  question: (number, count) => `Pregunta ${number} de ${count}.`,
  sheet: 'Tus respuestas',
  right: '**Correcto.**',
  wrong: '**No es así.**',
  again: '**Todavía no.**',
  noted: 'Tus respuestas se corrigen al final.',
  score: (percent) => `Has obtenido un **${percent}**.`,
  marks: ['incorrecta', 'correcta'],
  hint: 'Pista',
  undo: 'Deshacer',
  check: 'Responder',
  tryAgain: 'Reintentar',
  another: 'Otro ejercicio',
  short: { hit: 'acierto', fault: 'fallo', miss: 'desacierto' },
  hit: 'Acierto',
  fault: 'Fallo',
  miss: 'Desacierto',
  evict: (outcome, victim) => `${outcome}, sale ${victim}`,

  reference: (page, write) => `${write ? 'Se escribe en' : 'Sigue'} la página **${page}**. ¿Qué ocurre?`,
  hand: '¿En qué marco se detiene la manecilla?',
  pagingHint: (page, policy, rule) =>
    `¿Está la página ${page} en un marco? Si no, y no queda ninguno libre, ${policy} expulsa ${rule}.`,
  absent: (page) => `La página ${page} no está en ningún marco.`,
  present: (page) => `La página ${page} ya está en memoria.`,
  full: 'No queda ningún marco libre.',
  notFull: 'Aún queda un marco libre.',
  rival: (page, rival, rule) => `La página ${page} es la víctima de ${rival}: ${rule}.`,
  notVictim: (page) => `La página ${page} se queda.`,
  tied: (page, choice) => `La página ${page} empata, y aquí en un empate sale ${choice}.`,
  used: (page) => `La página ${page} tiene el bit de uso a 1, así que recibe otra oportunidad.`,
  handStarts: 'La manecilla empieza después de la última víctima.',
  handStops: 'La víctima es correcta, y la manecilla avanza hasta dejarla atrás.',

  access: (text) => `Sigue **${text}**. ¿Qué hace la TLB?`,
  row: (row) => `la entrada ${row}`,
  tlbHint: (size, policy, rule) =>
    `Divide la dirección entre ${size}, y busca esa página. De un conjunto lleno, ${policy} expulsa ${rule}.`,
  tlbOutcome: 'Compara la página con cada entrada de su conjunto. Un desacierto no es un fallo.',
  tlbVictim: 'Sí es un desacierto. Revisa qué entrada sale, si es que sale alguna.',

  indexes: '¿Qué entrada elige la dirección en cada nivel?',
  indexesShort: 'índices',
  indexesHint:
    'Quita los 12 bits del desplazamiento. Los 9 siguientes son VPN[0], y luego vienen VPN[1] y VPN[2].',
  reversed: 'VPN[2] tiene los bits más altos.',
  badIndex: 'Un índice tiene 9 bits, que no son un número entero de cifras hexadecimales.',
  address: '¿Qué dirección física resulta? ¿O es un fallo?',
  addressHint:
    'Comprueba V, U y el permiso para este acceso en la última entrada. Luego suma el desplazamiento a PPN × 4096.',
  allowed: 'Nada prohíbe este acceso.',
  forbidden: 'Mira otra vez los bits de la última entrada, y la dirección.',
  offset: 'El desplazamiento no cambia. En una superpágina, los índices bajos forman parte de él.',
  frame: 'El número del marco es el PPN, que es la PTE sin sus 10 bits bajos.',
  notNumber: 'Escribe un número, en decimal o con 0x.',
};
