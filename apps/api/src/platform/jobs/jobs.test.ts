import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { expect, test } from 'vitest';
import { newOffice } from '#testing';
import { openApp } from '../../app.ts';
import { threadedRunner } from './thread.ts';
import { deliver } from './worker.ts';

const office = await newOffice();
const transfer = {
  type: 'BB',
  number: '1',
  date: '2026-03-02',
  account: '2700',
  contraAccount: '2800',
  amount: '1',
};

const stateOf = async (jobId: string) => (await office.admin.get(`/jobs/${jobId}`)).state;

test('a cancelled job stores nothing', async () => {
  const company = await office.newCompany();
  const { batchId } = await company.post('/vouchers', transfer);
  // Holds the job at its first step, so that it is surely running when it is cancelled.
  const blocker = await new pg.Client(office.databaseUrl).connect();
  await blocker.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [
    `journal:${company.companyId}`,
  ]);

  const { jobId } = await company.post(`/batches/${batchId}/close`);
  await expect.poll(() => stateOf(jobId), { timeout: 30_000 }).toBe('running');
  await office.admin.post(`/jobs/${jobId}/cancel`);
  await blocker.end();

  // This one waits behind the cancelled job, and finds the batch still open.
  expect(await company.run(`/batches/${batchId}/close`)).toMatchObject({ firstJournalNumber: 1 });
  expect(await stateOf(jobId)).toBe('cancelled');
});

test('a job that a dead server left running is finished by the next one', async () => {
  const company = await office.newCompany();
  const { batchId } = await company.post('/vouchers', transfer);
  const { user } = await office.admin.get('/session');
  const left = {
    kind: 'close-batch',
    state: 'running',
    access: 'ledger:write',
    language: 'en',
    input: { batchId },
  } as const;
  const { id } = await office.app.database.job.create({
    data: { ...left, userId: user.id, companyId: company.companyId },
  });

  const restarted = await openApp(office.databaseUrl);
  while ((await stateOf(id)) === 'running') await sleep(50);
  await restarted.close();
  expect(await stateOf(id)).toBe('done');
  expect((await company.get(`/batches/${batchId}`)).closedAt).not.toBeNull();
});

test('a job whose thread dies has failed, and is not tried again', async () => {
  const company = await office.newCompany();
  const { batchId } = await company.post('/vouchers', transfer);
  const { user } = await office.admin.get('/session');
  const job = { kind: 'close-batch', access: 'ledger:write', language: 'en', input: { batchId } };
  const { id } = await office.app.database.job.create({
    data: { ...job, userId: user.id, companyId: company.companyId },
  });
  const errors: unknown[] = [];
  const dying = new URL('data:text/javascript,throw new Error("out of memory")');
  await deliver(
    office.app.database,
    threadedRunner(dying, {}, (error) => errors.push(error)),
    id,
  );

  expect(await office.admin.get(`/jobs/${id}`)).toMatchObject({
    state: 'failed',
    problem: { status: 500 },
  });
  expect(errors).toMatchObject([{ message: 'out of memory' }]);
});

test('only who started a job can read it', async () => {
  const company = await office.newCompany();
  const { batchId } = await company.post('/vouchers', transfer);
  const { id } = await company.job(`/batches/${batchId}/close`);
  const colleague = (await office.newMember(company, 'bookkeeper')).inCompany();
  expect((await colleague.refusal('GET', `/jobs/${id}`)).status).toBe(404);
});
