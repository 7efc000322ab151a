import { once } from 'node:events';
import { createServer } from 'node:http';

/** A server on a free loopback port. `answer` gives the type and the body for a request. */
export async function startServer(answer) {
  const server = createServer((request, response) => {
    void answer(request).then(([type, body]) =>
      response.setHeader('content-type', `${type}; charset=utf-8`).end(body),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}
