// Refusals of trace files, and warnings about them.

import type { Templates } from './grammar.js';

export const traceSentences: Templates = {
  'The file is {foreign}, not a trace.': 'El archivo es {foreign}, y no una traza.',
  'Unpack it first. Only gzip and zstd, around one file, are read as they are.':
    'Descomprímelo antes. Solo se leen tal cual gzip y zstd, con un único archivo dentro.',
  'Copy the references out of it as text.': 'Copia sus referencias como texto.',
  'Unpack it, or save the sheet as CSV.': 'Descomprímelo, o guarda la hoja como CSV.',
  'Save the sheet as CSV.': 'Guarda la hoja como CSV.',
  'Record a trace of it with valgrind --tool=lackey --trace-mem=yes.':
    'Graba su traza con valgrind --tool=lackey --trace-mem=yes.',
  'Unpack it once.': 'Descomprímelo una vez.',
  'Save it as UTF-8.': 'Guárdalo como UTF-8.',
  'If it was downloaded, get the raw file.': 'Si lo has descargado, descarga el archivo en bruto.',
  'Save it as plain text.': 'Guárdalo como texto sin formato.',
  'Write one page a line, or CSV.': 'Escribe una página por línea, o usa CSV.',
  'Get the file itself with git lfs pull.': 'Obtén el archivo real con git lfs pull.',

  'The file is empty|.': 'El archivo está vacío.',
  'The file is empty| when unpacked|.': 'El archivo está vacío una vez descomprimido.',
  'The file has |no references.': 'El archivo no tiene referencias.',
  'The file has |a header, but |no references.': 'El archivo tiene cabecera, pero no referencias.',
  'The file has no references: it is empty but for blank lines and comments.':
    'El archivo no tiene referencias: solo líneas en blanco y comentarios.',
  'The file is binary, but the format {word} is text. Leave out format to have it recognised.':
    'El archivo es binario, pero el formato {word} es de texto. No indiques el formato, para que se reconozca.',
  'The file is text, but the format oracle-general is binary. Leave out format to have it recognised.':
    'El archivo es de texto, pero el formato oracle-general es binario. No indiques el formato, para que se reconozca.',
  'The file is binary, and not a trace of a known format. If it has the 24-byte records of libCacheSim, set format to "oracle-general".':
    'El archivo es binario, y no una traza de formato conocido. Si tiene los registros de 24 bytes de libCacheSim, elige el formato "oracle-general".',
  'The file is text, but not a trace: {item} is a record of no known format. If its words name pages, set format to "pages".':
    'El archivo es de texto, pero no una traza: {item} no es un registro de ningún formato conocido. Si sus palabras son nombres de páginas, elige el formato "pages".',
  'The file has only the word {quoted}. If each letter is a page, set format to "pages".':
    'El archivo solo tiene la palabra {quoted}. Si cada letra es una página, elige el formato "pages".',
  'The file could be one ARC record or four references. Set format to "arc" or "pages".':
    'El archivo podría ser un registro de ARC o cuatro referencias. Elige el formato "arc" o "pages".',
  'Hex numbers such as {item} could be addresses or page ids. Set format to "address" or "pages".':
    'Los números hexadecimales como {item} podrían ser direcciones o páginas. Elige el formato "address" o "pages".',

  'The file has no column {value}. Its columns are {columns}.':
    'El archivo no tiene la columna {value}. Sus columnas son {columns}.',
  'The file is a table, and does not say which column holds the pages. Set column to one of {columns}.':
    'El archivo es una tabla, y no dice qué columna contiene las páginas. Elige una de estas columnas: {columns}.',
  'Or set format to {choice}.': 'O elige el formato {choice}.',
  'column applies only to the format csv, not to {word}.':
    'column solo se aplica al formato csv, y no a {word}.',
  'A quote in the row on line {number} is never closed.':
    'Hay unas comillas sin cerrar en la fila de la línea {number}.',

  'Read as {word}, the file has |no| references.': 'Leído como {word}, el archivo no tiene referencias.',
  'Read as {word}, the file has |few| references.': 'Leído como {word}, el archivo tiene pocas referencias.',
  'Fetches were dropped.': 'Se omitieron las lecturas de instrucciones.',
  'Valgrind needs --tool=lackey --trace-mem=yes.': 'Valgrind necesita --tool=lackey --trace-mem=yes.',
  'It does not fit in {lines}. Try another format|.': 'El formato no encaja en {lines}. Prueba con otro.',
  'It does not fit in {lines}. Try another format| or column|.':
    'El formato no encaja en {lines}. Prueba con otro, o con otra columna.',
  'The file is truncated, or is not {word}: its last record has {number} of {number2} bytes.':
    'El archivo está truncado, o no es {word}: su último registro tiene {number} de {number2} bytes.',

  'The {word} archive is truncated or corrupt. Download it or pack it again.':
    'El archivo {word} está truncado o dañado. Vuelve a descargarlo o a comprimirlo.',
  'The zstd archive needs a dictionary. Unpack it first, or pack it without one.':
    'El archivo zstd necesita un diccionario. Descomprímelo antes, o comprímelo sin él.',
  'The zstd archive is corrupt, or its window is too long to read here. Unpack it first, or pack it without --long and --ultra.':
    'El archivo zstd está dañado, o su ventana es demasiado larga para leerla aquí. Descomprímelo antes, o comprímelo sin --long ni --ultra.',
  'A trace can have at most {number} GiB| when unpacked, and this file has more.':
    'Una traza puede ocupar como máximo {number} GiB descomprimida, y este archivo ocupa más.',
  'A trace can have at most {number} {unit}, and this file has more.':
    'Una traza puede tener como máximo {number} {unit}, y este archivo tiene más.',
  'A token in a trace can have at most {number} KiB|.':
    'Un elemento de una traza puede ocupar como máximo {number} KiB.',
  'The file could not be read: {text}': 'No se pudo leer el archivo: {text}',
  'The trace could not be fetched: {unfetched}.': 'No se pudo descargar la traza: {unfetched}.',
  'The trace has been closed.': 'La traza se ha cerrado.',

  'Skipped {lines} that the format {word} does not have.':
    'Se omitió lo que no encaja en el formato {word}: {lines}.',
  'Counted |1 |name| (|line {number})| among the numbered pages.':
    'Se contó 1 nombre (línea {number}) entre las páginas numeradas.',
  'Counted {number} |name|s (the first at |line {number2})| among the numbered pages.':
    'Se contaron {number} nombres (el primero, en la línea {number2}) entre las páginas numeradas.',
  '{word} was not used, because the file was read as page ids and not as addresses.':
    'No se usó {word}, porque el archivo se leyó como números de página y no como direcciones.',
  '{quoted} was read as one page a character.': '{quoted} se leyó como una página por carácter.',
  'The addresses in column {quoted} were read as decimal. If they are hex, write them with 0x.':
    'Las direcciones de la columna {quoted} se leyeron como decimales. Si son hexadecimales, escríbelas con 0x.',
  'The numbers, as in {item}, were read as hex addresses. If they are pages, set column to their column.':
    'Los números, como en {item}, se leyeron como direcciones hexadecimales. Si son páginas, elige su columna.',
  'The file was read as Dinero labels and hex addresses. If it is a table of other numbers, set column.':
    'El archivo se leyó como etiquetas de Dinero y direcciones hexadecimales. Si es una tabla de otros números, elige una columna.',
};

/** The kinds of file that people pick by mistake. */
export const foreign: Templates = {
  'a PNG image': 'una imagen PNG',
  'a JPEG image': 'una imagen JPEG',
  'a GIF image': 'una imagen GIF',
  'a PDF document': 'un documento PDF',
  'a zip archive or an Office file such as xlsx': 'un zip o un documento de Office, como xlsx',
  'an Office file such as xls': 'un documento de Office, como xls',
  'an ELF program': 'un programa ELF',
  'a bzip2 archive': 'un comprimido bzip2',
  'an xz archive': 'un comprimido xz',
  'a 7z archive': 'un comprimido 7z',
  'a tar archive': 'un paquete tar',
  'an archive inside an archive': 'un comprimido dentro de otro',
  'UTF-32 text': 'texto UTF-32',
  'an HTML page': 'una página HTML',
  'an XML document': 'un documento XML',
  'an RTF document': 'un documento RTF',
  JSON: 'JSON',
  'a Git LFS pointer': 'un puntero de Git LFS',
};

/** The formats that a table might be. */
export const choice: Templates = {
  '"pages" if every item is a reference': '"pages" si cada elemento es una referencia',
  '"din" for labels and hex addresses': '"din" para etiquetas y direcciones hexadecimales',
  '"arc" for first blocks and counts': '"arc" para bloques iniciales y cantidades',
  '{choice}, or to {choice2}': '{choice}, o {choice2}',
};

export const lines: Templates = {
  '1 |line| (|line {number})': '1 línea (la {number})',
  '{number} |line|s (the first at |line {number2})': '{number} líneas (la primera es la {number2})',
};

export const unfetched: Templates = {
  'a page opened from a file may not read others, so drop it here instead':
    'una página abierta desde un archivo no puede leer otros, así que suéltala aquí',
  'the server is out of reach, or does not allow it (CORS)':
    'el servidor no responde, o no lo permite (CORS)',
  'the server answered {number}': 'el servidor respondió {number}',
};
