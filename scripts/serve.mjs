import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

const contentTypes = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Listens on loopback: on `port` if it is free, else on any free one. Resolves to the port. */
async function listen(server, port) {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return server.address().port;
  } catch (error) {
    if (error.code !== 'EADDRINUSE' || port === 0) throw error;
    return listen(server, 0);
  }
}

export async function freePort() {
  const server = createServer();
  const port = await listen(server, 0);
  await once(server.close(), 'close');
  return port;
}

/** Serves a folder's files on loopback. Resolves to `{ url, close }`; `url` ends in a slash. */
export async function serve(folder, { port = 0, headers = {} } = {}) {
  const root = resolve(folder);
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname);
      const file = join(root, path.endsWith('/') ? `${path}index.html` : path);
      if (!file.startsWith(root + sep)) throw new Error(`${path} is outside the folder.`);
      const body = await readFile(file);
      const type = contentTypes[extname(file)] ?? 'application/octet-stream';
      response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache', ...headers }).end(body);
    } catch {
      // Browsers ask for an icon unbidden, and would log its absence as an error.
      response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    }
  });
  return {
    url: `http://127.0.0.1:${await listen(server, port)}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
