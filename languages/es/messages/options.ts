// Refusals of options, and limits. An option keeps its name, since that is what an author types.

import type { Templates } from './grammar.js';

export const optionSentences: Templates = {
  '{subject} must be {expected}, |not {value}.': '{subject} debe ser {expected}, y no {value}.',
  '{subject} must be {expected}, |but it is missing|.': '{subject} debe ser {expected}, pero falta.',
  '{subject} has no option {quoted}. It takes {words}.':
    '{subject} no tiene la opción {quoted}. Admite {words}.',
  '{subject} can have at most {number} {unit}, not {number2}.':
    '{subject} puede tener como máximo {number} {unit}, y no {number2}.',
  'The policy {word} has no meaning in the thrashing model: |it needs to know the next references, and here their order depends on which processes it makes wait|.':
    'La política {word} no tiene sentido en el modelo de hiperpaginación: necesita conocer las próximas referencias, y aquí su orden depende de a qué procesos haga esperar.',
  'The policy {word} needs to know the future, and a running machine does not.':
    'La política {word} necesita conocer el futuro, y una máquina en marcha no lo conoce.',
  'initial has {quoted} in brackets. Write facts as in A(use=1 loaded=5).':
    'initial tiene {quoted} entre paréntesis. Escribe los datos como en A(use=1 loaded=5).',
  'initial has the page {word} twice. A page can be in only one frame.':
    'initial tiene dos veces la página {word}. Una página solo puede estar en un marco.',
  'practice needs a walk, which copyout and Bare mode do not show.':
    'practice necesita un recorrido, y ni copyout ni el modo Bare lo muestran.',
  'There is not enough memory for this job. Try a shorter trace.':
    'No hay memoria suficiente para este trabajo. Prueba con una traza más corta.',
  "WebAssembly cannot run here. If the page has a Content Security Policy, its script-src needs 'wasm-unsafe-eval'.":
    "WebAssembly no puede ejecutarse aquí. Si la página tiene una Content Security Policy, su script-src necesita 'wasm-unsafe-eval'.",
  'The background work stopped: |the browser gave no reason|.':
    'El trabajo en segundo plano se detuvo, y el navegador no dio el motivo.',
  'The background work stopped: {text}.': 'El trabajo en segundo plano se detuvo: {text}.',
};

export const subject: Templates = {
  '{word}': '{word}',
  'offset + pages': 'offset + pages',
  '{word} of the initial page {word2}': '{word} de la página inicial {word2}',
  '{word} of initial': '{word} de initial',
  'An initial page': 'Una página inicial',
  'The options of |an initial page': 'La descripción de una página inicial',
  'Each of sizes': 'Cada valor de sizes',
  'A stepped run': 'Una simulación paso a paso',
  'The smaller of two stepped runs': 'La menor de dos simulaciones paso a paso',
  'An exercise': 'Un ejercicio',
  'The frames of a generated problem': 'El número de marcos de un ejercicio generado',
  'A trace': 'Una traza',
  'The {word} of the trace': 'El {word} de la traza',
  'The {word} workload': 'La carga de trabajo {word}',
  'The thrashing model': 'El modelo de hiperpaginación',
  'thrash with {word}': 'El modelo de hiperpaginación con {word}',
  'A machine': 'Una máquina',
  'A machine with {word}': 'Una máquina con {word}',
  'A TLB with {word}': 'Una TLB con {word}',
  'A script': 'Un guion',
  'The script': 'El guion',
  'This file': 'Este archivo',
  'A value': 'Un valor',
  'The value': 'El valor',
  'A number': 'Un número',
  'The count': 'La cantidad',
  'The process': 'El proceso',
  'The region': 'La región',
  'The checkpoint': 'El punto de control',
  'The address': 'La dirección',
  'The virtual address': 'La dirección virtual',
  'The physical address': 'La dirección física',
  'An address in {word}': 'Una dirección de {word}',
  'A PTE in patch': 'Una PTE de patch',
  'The word at {word}': 'La palabra en {word}',
  'A page table': 'Una tabla de páginas',
  'An Sv39 address space': 'Un espacio de direcciones Sv39',
  'A copy': 'Una copia',
};

export const expected: Templates = {
  'a whole number, {number} or more': 'un número entero mayor o igual que {number}',
  'a whole number, |from {number} to {number2}': 'un número entero entre {number} y {number2}',
  'a whole number, or last': 'un número entero o last',
  'a whole number of at most 64 bits, such as 0x2a48': 'un número entero de 64 bits como máximo, como 0x2a48',
  'a number from {number} to {number2}': 'un número entre {number} y {number2}',
  'a number of frames, a size such as 64MiB or a share such as 10%':
    'un número de marcos, un tamaño como 64MiB o un porcentaje como 10%',
  'a name, or a number from 1': 'un nombre o un número a partir de 1',
  'a number or a list of processes': 'un número o una lista de procesos',
  'a power of two': 'una potencia de dos',
  'a multiple of {number}': 'un múltiplo de {number}',
  'a list': 'una lista',
  'an object': 'un objeto',
  text: 'texto',
  'text: commands, or the output of vmprint': 'texto: órdenes, o la salida de vmprint',
  'one of {words}': 'uno de estos valores: {words}',
  '{word} or {word2}': '{word} o {word2}',
  'a single one for practice': 'una sola política para practice',
  'a page before each pair of brackets': 'una página antes de cada par de paréntesis',
  '{number} or more, when it was loaded': 'al menos {number}, el instante en que se cargó',
  'at least {number}, to hold the initial pages': 'al menos {number}, para que quepan las páginas iniciales',
  'at least {number} under local replacement, so that each process has one':
    'al menos {number} con reemplazo local, para que cada proceso tenga un marco',
  'at most the {number} pages of {quoted}': 'como máximo {number}, las páginas de {quoted}',
  "at most the {number} bytes of the TLB's pages": 'como máximo {number}, los bytes de una página de la TLB',
  'such that {number} entries make 1, 2, 4, 8, … sets':
    'tal que {number} entradas formen 1, 2, 4, 8, … conjuntos',
  'below 0x4000000000': 'inferior a 0x4000000000',
  'below MAXVA, 0x4000000000, or xv6 panics':
    'inferior a MAXVA, 0x4000000000, para que xv6 no entre en pánico',
  'in Sv39 mode for xv6': 'de modo Sv39 para xv6',
  'one that an earlier line made': 'uno creado en una línea anterior',
  'pairs of an address and a PTE, such as 0x87fff000=0x21fff801':
    'una serie de pares de dirección y PTE, como 0x87fff000=0x21fff801',
  '{word}': '{word}',
};

export const value: Templates = {
  '{quoted}': '{quoted}',
  '{word}': '{word}',
  'a list': 'una lista',
  'an empty list': 'una lista vacía',
  'a function': 'una función',
  'an object': 'un objeto',
};

export const unit: Templates = {
  bytes: 'bytes',
  files: 'archivos',
  frames: 'marcos',
  hops: 'etapas',
  pages: 'páginas',
  processes: 'procesos',
  questions: 'preguntas',
  references: 'referencias',
  'distinct pages': 'páginas distintas',
  'pages of files': 'páginas de archivos',
  'regions of 1 GiB': 'regiones de 1 GiB',
  'values, one a page': 'valores, uno por página',
};
