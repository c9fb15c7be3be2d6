// In main.ts, right after NestFactory.create: mountAutonoma(app, endpointFor(app)).
// Write the handler as `endpointFor = (app) => createEndpoint(...)`, so that factories can call app.get(SomeService).
// As middleware, the route stands ahead of Nest's body parser, global prefix, guards and pipes.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import type { INestApplication } from '@nestjs/common';
import type { Endpoint } from './endpoint';

export function mountAutonoma(app: INestApplication, endpoint: Endpoint) {
  app.use('/api/autonoma', (request: IncomingMessage, response: ServerResponse, next: (cause?: unknown) => void) => {
    if (request.method !== 'POST') return next();
    text(request)
      .then((body) => endpoint(body, request.headers['x-signature'], { origin: `http://${request.headers.host}` }))
      .then(({ status, json }) => response.writeHead(status, { 'content-type': 'application/json' }).end(json))
      .catch(next);
  });
}
