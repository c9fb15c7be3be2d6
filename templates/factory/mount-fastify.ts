// Add app.register(autonomaRoutes) outside any scope with a login hook. Other routes keep their body parsers.
import type { FastifyInstance } from 'fastify';
import { endpoint } from './handler';

export async function autonomaRoutes(app: FastifyInstance) {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'string' }, (_request, body, done) => done(null, body));
  app.post('/api/autonoma', { bodyLimit: 32 * 1024 * 1024 }, async (request, reply) => {
    const origin = `${request.protocol}://${request.headers.host}`;
    const { status, json } = await endpoint(String(request.body), request.headers['x-signature'], { origin });
    return reply.code(status).type('application/json').send(json);
  });
}
