// Call mountAutonoma(app) ahead of any login check or CSRF guard, and if you can, ahead of the body parser.
import type { Express } from 'express';
import express from 'express';
import { endpoint } from './handler';

export function mountAutonoma(app: Express) {
  app.post('/api/autonoma', express.text({ type: '*/*', limit: '32mb' }), (request, response, next) => {
    // Behind a JSON parser the text is gone. Callers send compact JSON, so this gives the signed text again.
    const body = typeof request.body === 'string' ? request.body : JSON.stringify(request.body ?? null);
    endpoint(body, request.get('x-signature'), { origin: `${request.protocol}://${request.get('host')}` })
      .then(({ status, json }) => response.status(status).type('json').send(json))
      .catch(next);
  });
}
