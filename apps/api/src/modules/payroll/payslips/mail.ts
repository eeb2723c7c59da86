// Each payslip goes out once, encrypted with its employee's own password.

import {
  nameOf,
  payrollMonthApi,
  payslipPasswordApi,
  type Mailing,
} from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError, KontorError } from '@kontor/domain/errors';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { lock } from '#platform/database';
import { route } from '#platform/http';
import { readMailSettings } from '#platform/installation';
import { defineJob, startJob, type JobTools } from '#platform/jobs';
import { getEmployee } from '../employees/records.ts';
import { monthIn } from '../months/path-parameters.ts';
import { renderPayslips, type PrintedPayslip } from './payslip-pdf.ts';
import { loadPayslips } from './printing.ts';
import { findSettlements } from '../settlements/stored.ts';

const NO_ADDRESS = wording('Es fehlt die E-Mail-Adresse.', 'There is no e-mail address.');
const NO_PASSWORD = wording(
  'Es fehlt das Kennwort für Abrechnungen.',
  'There is no password for payslips.',
);

const noServer = defineError(
  'mail-not-configured',
  () => ({
    de: 'Es ist kein Mailserver eingerichtet. Wer Kontor betreibt, setzt dazu KONTOR_SMTP_URL und KONTOR_MAIL_FROM.',
    en: 'No mail server is set up. Whoever runs Kontor sets KONTOR_SMTP_URL and KONTOR_MAIL_FROM for that.',
  }),
  'conflict',
);

const serverFailed = defineError(
  'mail-server-failed',
  (p: { cause: string }) => ({
    de: `Der Mailserver hat nicht angenommen: ${p.cause}`,
    en: `The mail server did not accept: ${p.cause}`,
  }),
  'conflict',
);

export const mailJob = defineJob({
  kind: 'mail-payslips',
  endpoint: payrollMonthApi.mail,
  input: z.object({ month: z.string() }),
  run: (context, { month }, tools) => mailPayslips(context, month, tools),
});

export const mailRoutes = [
  route(payrollMonthApi.mail, (context, { params, queue }) => {
    if (!readMailSettings(process.env)) throw noServer();
    return startJob(context, queue, mailJob, { month: monthIn(params) });
  }),

  route(payslipPasswordApi.set, (context, { params, body }) =>
    setPassword(context, params.employeeId, body.password),
  ),
  route(payslipPasswordApi.remove, (context, { params }) =>
    setPassword(context, params.employeeId, null),
  ),
];

async function setPassword(
  context: Context,
  employeeId: string,
  payslipPassword: string | null,
): Promise<void> {
  const { id } = await getEmployee(context, employeeId);
  await context.db.employee.updateMany({
    where: { companyId: context.companyId, id },
    data: { payslipPassword },
  });
}

async function mailPayslips(
  context: Context,
  month: Month,
  { progress, commit }: JobTools,
): Promise<Mailing> {
  const { db, companyId, language } = context;
  const settings = readMailSettings(process.env);
  if (!settings) throw noServer();
  await lock(db, `payslip-mail:${companyId}`);
  const company = await getCompany(context);
  const payslips = await loadPayslips(
    context,
    month,
    await findSettlements(context, { month, standing: true, mail: null }),
  );
  const holders = await db.employee.findMany({
    where: { companyId },
    select: { id: true, payslipPassword: true },
  });
  const passwords = new Map(holders.map(({ id, payslipPassword }) => [id, payslipPassword]));
  const { createTransport } = await import('nodemailer');
  const transport = createTransport(settings.url);
  const failure = (error: unknown): KontorError =>
    serverFailed({ cause: error instanceof Error ? error.message : '' });
  await transport.verify().catch((error: unknown) => {
    throw failure(error);
  });

  /** Answers with why it was not sent. */
  async function send(payslip: PrintedPayslip): Promise<Wording | undefined> {
    const { id, email, number } = payslip.employee;
    const payslipPassword = passwords.get(id);
    if (!email) return NO_ADDRESS;
    if (!payslipPassword) return NO_PASSWORD;
    const pdf = await renderPayslips(company, [payslip], payslipPassword);
    const refusal = await transport
      .sendMail({
        from: { name: company.name, address: settings?.from ?? '' },
        to: email,
        subject: `Ihre Abrechnung für ${formatMonth(month, 'de')}`,
        text: `Guten Tag ${nameOf(payslip.employee)},\n\nim Anhang finden Sie Ihre Abrechnung. Sie öffnen sie mit Ihrem persönlichen Kennwort.\n\n${company.name}\n`,
        attachments: [{ filename: `Abrechnung-${month}-${number}.pdf`, content: Buffer.from(pdf) }],
      })
      .then(() => undefined, failure);
    if (refusal) return refusal.wording;
    const data = { companyId, settlementId: payslip.settlement.id, address: email };
    await commit((apart) => apart.payslipMail.create({ data }));
    return undefined;
  }

  const mailing: Mailing = { sent: [], skipped: [] };
  for (const [done, payslip] of payslips.entries()) {
    await progress(done / payslips.length);
    const person = { employeeId: payslip.employee.id, name: nameOf(payslip.employee) };
    const reason = await send(payslip);
    if (reason) mailing.skipped.push({ ...person, detail: reason[language] });
    else mailing.sent.push(person);
  }
  return mailing;
}
