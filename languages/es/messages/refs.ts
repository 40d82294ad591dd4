// Refusals of reference strings.

import type { Templates } from './grammar.js';

export const refsSentences: Templates = {
  '{item} {complaint}': '{item} {complaint}',
  'The reference string is empty. Give some pages, such as 7 0 1 2.':
    'La cadena de referencias está vacía. Escribe algunas páginas, como 7 0 1 2.',
  'Brackets can nest {number} deep. The one at character {number2} is deeper.':
    'Los paréntesis se pueden anidar hasta {number} niveles. El del carácter {number2} los supera.',
  'Brackets can nest {number} deep. The one| on line {number2} is deeper.':
    'Los paréntesis se pueden anidar hasta {number} niveles. El de la línea {number2} los supera.',
  'A reference string can have at most {number} distinct pages. Use readTrace for more.':
    'Una cadena de referencias puede tener como máximo {number} páginas distintas. Para más, usa readTrace.',
  'The references must be a string, a list or a trace from readTrace or workload, not |a promise. Await readTrace first|.':
    'Las referencias deben ser una cadena, una lista o una traza de readTrace o workload, y no una promesa. Espera antes a readTrace.',
  'The references must be a string, a list or a trace from readTrace or workload, not {value}.':
    'Las referencias deben ser una cadena, una lista o una traza de readTrace o workload, y no {value}.',
  'A trace already holds pages. Give {word} to readTrace instead.':
    'Una traza ya contiene páginas. Pasa {word} a readTrace.',
  'A TLB needs page numbers, and {quoted} is a name.':
    'Una TLB necesita números de página, y {quoted} es un nombre.',
};

/** A piece of the input, and its place. */
export const item: Templates = {
  '{quoted} at character {number}': '{quoted} (carácter {number})',
  '{quoted} on line {number}': '{quoted} (línea {number})',
  '{value} at index {number}': '{value} (índice {number})',
};

/** What is wrong with an `item`. */
export const complaint: Templates = {
  'is not a range. Write two numbers or two letters, as in 1..5, and repeat one as (1..5)x3.':
    'no es un intervalo. Escribe dos números o dos letras, como en 1..5, y repítelo con (1..5)x3.',
  'is not an address. With {word}, write numbers in decimal, or in hex with 0x.':
    'no es una dirección. Con {word}, escribe los números en decimal, o en hexadecimal con 0x.',
  'is not an address. With {word}, every item must be a number.':
    'no es una dirección. Con {word}, cada elemento debe ser un número.',
  'stands apart from its page. Write W3 or 3:w for a write, and R3 or 3 for a read.':
    'está separado de su página. Usa W3 o 3:w para una escritura, y R3 o 3 para una lectura.',
  'has no opening bracket to match.': 'no tiene paréntesis de apertura.',
  'repeats its group 0 times. Repeat it once or more.': 'repite su grupo 0 veces. Repítelo una vez o más.',
  'is never closed.': 'no se cierra.',
  'is too large to be exact. Give it as a string.':
    'es demasiado grande para ser exacto. Pásalo como cadena.',
  'is negative. Pages are whole numbers from 0, or names.':
    'es negativo. Las páginas son números enteros a partir de 0, o nombres.',
  'is a fraction. Pages are whole numbers from 0, or names.':
    'tiene decimales. Las páginas son números enteros a partir de 0, o nombres.',
  'has a dash. Separate pages with spaces or commas, and write a range as 1..5.':
    'tiene un guion. Separa las páginas con espacios o comas, y escribe un intervalo como 1..5.',
  'is not a reference. Write 3:w for a write and 3:r for a read.':
    'no es una referencia. Usa 3:w para una escritura y 3:r para una lectura.',
  'is not a page. Pages are whole numbers or names, separated by spaces or commas.':
    'no es una página. Las páginas son números enteros o nombres, separados por espacios o comas.',
  'is longer.': 'lo supera.',
  'is hex, but the addresses above it look decimal. Write hex addresses with 0x.':
    'es hexadecimal, pero las direcciones anteriores parecen decimales. Escribe las hexadecimales con 0x.',
  'has lost digits, as long ids do in a spreadsheet. Save the column as text.':
    'ha perdido cifras, como les pasa a los números largos en una hoja de cálculo. Guarda la columna como texto.',
  'is a range or a repeat, which only a short reference string can have. Write it out.':
    'es un intervalo o una repetición, que solo se admiten en una cadena de referencias corta. Escríbelo completo.',
  'has two numbers that could be the address. Set format to "address" for the first, or set column.':
    'tiene dos números que podrían ser la dirección. Elige el formato "address" para el primero, o elige una columna.',
};
