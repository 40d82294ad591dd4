// Refusals of page tables, and of the scripts of the TLB and the machine. Commands keep their names.

import type { Templates } from './grammar.js';

export const scriptSentences: Templates = {
  '{quoted} is no command. There are {words}.': '{quoted} no es una orden. Las órdenes son {words}.',
  'Write this as: {text}': 'Escríbelo así: {text}',
  'The script has nothing to play. End it with an access, such as: load 0x10000':
    'El guion no tiene nada que reproducir. Termínalo con un acceso, como: load 0x10000',
  'The script has no access. Give one, such as: load 0x1000':
    'El guion no tiene ningún acceso. Escribe uno, como: load 0x1000',

  'There is a file {quoted} already.': 'Ya existe un archivo {quoted}.',
  'There is no file {quoted}. Create it first.': 'No existe el archivo {quoted}. Créalo antes.',
  'There has been a process {quoted} already. Use a new name.':
    'Ya ha habido un proceso {quoted}. Usa otro nombre.',
  'A machine can have at most {number} processes and unsaved checkpoints at a time.':
    'Una máquina puede tener a la vez como máximo {number} procesos y puntos de control sin guardar.',
  'Process {number} has ended, so it can do nothing more.':
    'El proceso {number} ha terminado, así que no puede hacer nada más.',
  'Process {number} was killed: |it needed a frame, and swap is full|.':
    'Se abortó el proceso {number}: necesitaba un marco, y el swap está lleno.',
  'Process {number} was killed: |segmentation fault: |no region has {word}.':
    'Se abortó el proceso {number} por violación de segmento: ninguna región contiene {word}.',
  'Process {number} was killed: |segmentation fault: |its region does not allow this access to {word}.':
    'Se abortó el proceso {number} por violación de segmento: su región no permite este acceso a {word}.',
  'A stack is private and has no file.': 'Una pila es privada y no tiene archivo.',
  "The region at {word} overlaps the one at {word2}, or a stack's guard page.":
    'La región de {word} se solapa con la de {word2}, o con la página de guarda de una pila.',

  'satp {word} has the mode {text}. Only 8 (Sv39) and 0 (Bare) are supported.':
    'satp {word} tiene el modo {text}. Solo se admiten 8 (Sv39) y 0 (Bare).',
  'A page table has only map, unmap and protect, not {word}.':
    'Una tabla de páginas solo admite map, unmap y protect, y no {word}.',
  '{quoted} are no flags. Use the letters rwxugad, with at least one of r, w and x.':
    '{quoted} no son bits de una entrada. Usa las letras rwxugad, con al menos una de r, w y x.',
  '{word} is not at the start of a {word2} page.': '{word} no está al principio de una página de {word2}.',
  '{word} is not at the start of a page of {number} bytes.':
    '{word} no está al principio de una página de {number} bytes.',
  '{word} to {word2} is outside Sv39, where bits 63 to 39 equal bit 38.':
    'El intervalo de {word} a {word2} se sale de Sv39, donde los bits 63 a 39 son iguales al bit 38.',
  '{word} is past the 56 bits of a physical address.': '{word} supera los 56 bits de una dirección física.',
  '{word} is past the 2^26 pages that the model has.': '{word} supera las 2^26 páginas que tiene el modelo.',
  '{word} does not fit in {number} bits.': '{word} no cabe en {number} bits.',
  'Superpages need the usual pages of 4096 bytes.':
    'Las superpáginas necesitan las páginas habituales de 4096 bytes.',
  '{quoted} |is mapped already, in whole or in part. Unmap it first.':
    '{quoted} ya está mapeado, del todo o en parte. Usa antes unmap.',
  '{quoted} |names a page that is not mapped.': '{quoted} se refiere a una página que no está mapeada.',
  '{quoted} |names the inside of a superpage. Give the address at which that begins.':
    '{quoted} se refiere al interior de una superpágina. Indica la dirección en la que empieza.',

  'pte and pa disagree. The pte {word} points at {word2}, but pa is {word3}.':
    'pte y pa no concuerdan. La pte {word} apunta a {word2}, pero pa es {word3}.',
  'That pte is the address of the entry: print the entry itself.':
    'Esa pte es la dirección de la entrada: imprime la entrada misma.',
  'The root table {word} is not at the start of a page.':
    'La tabla raíz {word} no está al principio de una página.',
  'Expected an entry such as "..0: pte 0x21fda801 pa 0x87f6a000".':
    'Se esperaba una entrada como "..0: pte 0x21fda801 pa 0x87f6a000".',
  'The first line, such as "page table 0x87f6e000", is missing.':
    'Falta la primera línea, como "page table 0x87f6e000".',
  'There is no line such as "page table 0x87f6e000".': 'No hay ninguna línea como "page table 0x87f6e000".',
  'This entry is {number} deep, and no pointer above it leads to such a table.':
    'Esta entrada está a profundidad {number}, y ningún puntero anterior lleva a una tabla así.',
  'A table has the indexes 0 to 511, not {word}.': 'Una tabla tiene los índices 0 a 511, y no {word}.',
  'Entry {number} of the table at {word} was printed before, with another pte.':
    'La entrada {number} de la tabla de {word} ya apareció antes, con otra pte.',
  '0xffffffffc0000000 is entry 511, but xv6 keeps these pages under entry 255, at 0x3fc0000000. They are shown under both.':
    '0xffffffffc0000000 es la entrada 511, pero xv6 guarda estas páginas bajo la entrada 255, en 0x3fc0000000. Se muestran bajo ambas.',
};
