import { request } from '@playwright/test';
import { ADMIN } from './fixtures.ts';
import { startKontor } from './server.ts';

/** One installation for all tests; each makes a company of its own in it. */
export default async function setUp() {
  const kontor = await startKontor();
  process.env.KONTOR_TEST_URL = kontor.url;
  const api = await request.newContext();
  await api.post(`${kontor.url}/api/v1/setup`, { data: ADMIN, failOnStatusCode: true });
  await api.dispose();
  return () => kontor.stop();
}
