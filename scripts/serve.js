// Serves the demo on loopback. PORT picks the port.

import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain; charset=utf-8',
  '.c': 'text/plain',
  '.sh': 'text/plain',
};
const SITE = /^\/(?:demo|dist)\/[\w./-]*$/;

const server = createServer(async (request, response) => {
  // Parsing the URL resolves every "..".
  const path = URL.parse(request.url, 'http://127.0.0.1')?.pathname ?? '';
  if (path === '/' || path === '/demo') return response.writeHead(302, { location: '/demo/' }).end();
  const file = path.endsWith('/') ? `${path}index.html` : path;
  const body = SITE.test(file) && (await readFile(new URL(`..${file}`, import.meta.url)).catch(() => null));
  if (!body) return response.writeHead(404).end('Not found');
  response.setHeader('content-type', TYPES[extname(file)] ?? 'application/octet-stream');
  response.end(body);
});

server.on('listening', () => console.log(`The demo is at http://127.0.0.1:${server.address().port}/demo/`));
server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
  server.listen(0, '127.0.0.1');
});
server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1');
