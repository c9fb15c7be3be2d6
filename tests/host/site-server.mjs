// Serves the index.html of the folder that it runs in: node site-server.mjs PORT
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

createServer((_request, response) => {
  response.writeHead(200, { 'content-type': 'text/html' }).end(readFileSync('index.html'));
}).listen(Number(process.argv[2]), '127.0.0.1');
