import { once } from 'node:events';
import { createServer } from 'node:net';

/** Listens briefly, and rejects as a real server would. Port 0 finds a free one. */
export async function tryPort(host: string, port: number): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const address = server.address();
  await once(server.close(), 'close');
  return typeof address === 'object' && address ? address.port : port;
}
