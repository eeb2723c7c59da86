import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { pdfPages } from '@kontor/formats/testing';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sharedOffice, type Client } from '#testing';
import { ANNA, newPayroll, settleMonths } from '../example-payroll.ts';

const office = await sharedOffice();
const MAILINGS = '/payroll-months/2026-01/payslip-mailings';

async function employ(clerk: Client, email: string, password?: string) {
  const { id } = await clerk.post('/employees', { ...ANNA, svNumber: null, email });
  if (password) await clerk.put(`/employees/${id}/payslip-password`, { password });
}

async function startMailServer(beforeAccepting?: () => Promise<unknown>) {
  const received: string[] = [];
  const smtp = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('gone') ? new Error('No such mailbox') : null),
    onData: (stream, _session, done) =>
      void text(stream)
        .then((mail) => received.push(mail))
        .then(beforeAccepting)
        .finally(() => done()),
  });
  const server = smtp.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    vi.unstubAllEnvs();
    smtp.close();
  });
  vi.stubEnv('KONTOR_SMTP_URL', `smtp://127.0.0.1:${Object(server.address()).port}`);
  vi.stubEnv('KONTOR_MAIL_FROM', 'lohn@example.com');
  return received;
}

test('a payslip is mailed once, and opens only with its password', async () => {
  const { clerk } = await newPayroll(office);
  const payslipPassword = 'Hobelbank-7';
  await employ(clerk, 'anna@example.com', payslipPassword);
  await employ(clerk, 'boris@example.com');
  await employ(clerk, 'gone@example.com', payslipPassword);
  for (const path of ['/employees', '/changes', '/reports/employee-master-sheet'])
    expect(JSON.stringify(await clerk.get(path))).not.toContain(payslipPassword);
  await settleMonths(clerk, '2026-01');
  vi.stubEnv('KONTOR_SMTP_URL', '');
  expect((await clerk.refusal('POST', MAILINGS)).code).toBe('mail-not-configured');

  const received = await startMailServer();
  expect(await clerk.run(MAILINGS)).toMatchObject({
    sent: [{ name: 'Anna Gruber' }],
    skipped: [
      { detail: expect.stringContaining('password') },
      { detail: expect.stringContaining('No such mailbox') },
    ],
  });
  expect((await clerk.run(MAILINGS)).sent).toEqual([]);
  const toPrint = await clerk.download(
    '/payroll-months/2026-01/payslips?unmailed=true&employee=1..2',
  );
  expect(await pdfPages(toPrint)).toEqual([expect.stringContaining('Personalnummer 2')]);

  expect(received).toEqual([expect.stringContaining('To: anna@example.com')]);
  const pdf = Buffer.from(/JVBER[\w+/=\r\n]+/.exec(received.join())?.[0] ?? '', 'base64');
  await expect(pdfPages(pdf)).rejects.toThrow(/password/i);
  expect(await pdfPages(pdf, payslipPassword)).toEqual([expect.stringContaining('2.174,08')]);
});

test('a mailing that is interrupted does not send its payslips again', async () => {
  const { clerk } = await newPayroll(office);
  for (const name of ['anna', 'boris']) await employ(clerk, `${name}@example.com`, 'Hobelbank-7');
  await settleMonths(clerk, '2026-01');
  let cancelled: Promise<unknown> | undefined;
  const received = await startMailServer(
    async () => (cancelled ??= clerk.inCompany().post(`/jobs/${(await started).jobId}/cancel`)),
  );
  const started = clerk.post(MAILINGS);

  expect((await clerk.ended((await started).jobId)).state).toBe('cancelled');
  expect((await clerk.run(MAILINGS)).sent).toHaveLength(1);
  expect(received.map((mail) => /To: (\w+)/.exec(mail)?.[1])).toEqual(['anna', 'boris']);
});
