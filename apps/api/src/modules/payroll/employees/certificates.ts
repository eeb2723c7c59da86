// Certificates are templates filled from the employee. What was issued is kept for reprinting.

import {
  CERTIFICATE_TEMPLATES,
  certificateApi,
  employmentIn,
  type Employee,
} from '@kontor/contracts/payroll';
import { formatDate, shiftMonth, type Month } from '@kontor/domain/calendar';
import { formatMoney, formatNumber } from '@kontor/domain/money';
import { renderPdf, type Content } from '@kontor/formats/pdf';
import { v7 as uuid } from 'uuid';
import { getCompany } from '#modules/companies';
import type { Context } from '#platform/context';
import { insertRows, readDate } from '#platform/database';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import type { Certificate } from '#prisma';
import { loadCatalogue, numbered, type Stored } from '../catalogues/store.ts';
import { factsNear, valueOfExpression } from '../worksheets/facts.ts';
import { claimBalance } from '../worksheets/history.ts';
import { loadWholeSheet } from '../worksheets/worksheet.ts';
import { findEmployees } from './records.ts';

export const certificateRoutes = [
  route(certificateApi.preview, async (context, { body }) => {
    const text = body.text ?? (await getTemplate(context, body.template)).text;
    const certificates = [];
    for (const employee of await findEmployees(context, { id: { in: body.employeeIds } }))
      certificates.push({
        employeeId: employee.id,
        text: await fill(context, text, employee, body.month),
      });
    return { certificates };
  }),

  route(certificateApi.issue, async (context, { body }) => {
    const { db, companyId, today } = context;
    const { number, name, text } = await getTemplate(context, body.template);
    const issued = [];
    for (const employee of await findEmployees(context, { id: { in: body.employeeIds } })) {
      issued.push({
        companyId,
        id: uuid(),
        employeeId: employee.id,
        template: number,
        title: name,
        issuedOn: today,
        text: await fill(context, body.text ?? text, employee, body.month),
      });
    }
    await insertRows(db, 'Certificate', issued);
    return { certificates: issued };
  }),

  route(certificateApi.print, async (context, { body }) => {
    const certificates = await findCertificates(context, body.certificateIds);
    const { name, street, postcode, town } = await getCompany(context);
    const content = certificates.map(({ title, text, issuedOn }, at): Content => ({
      stack: [
        { text: name, bold: true },
        street ?? '',
        [postcode, town].filter(Boolean).join(' '),
        { text: title, bold: true, fontSize: 16, margin: [0, 56, 0, 20] },
        { text, lineHeight: 1.3 },
        {
          text: [town, formatDate(readDate(issuedOn), 'de')].filter(Boolean).join(', '),
          marginTop: 40,
        },
        { text: name, marginTop: 48 },
      ],
      ...(at > 0 && { pageBreak: 'before' }),
    }));
    return new Download(
      'Bescheinigungen.pdf',
      'application/pdf',
      await renderPdf({ pageMargins: 64, defaultStyle: { fontSize: 11 }, content }),
    );
  }),

  route(certificateApi.remove, async (context, { params }) => {
    await findCertificates(context, [params.certificateId]);
    await context.db.certificate.deleteMany({
      where: { companyId: context.companyId, id: params.certificateId },
    });
  }),
];

async function getTemplate(
  context: Context,
  number: string,
): Promise<Stored<'certificate-templates'>> {
  return found(
    numbered(await loadCatalogue(context, 'certificate-templates')).get(number.toUpperCase()),
  );
}

async function findCertificates(context: Context, ids: string[]): Promise<Certificate[]> {
  const visible = await findEmployees(context, { certificates: { some: { id: { in: ids } } } });
  const rows = await context.db.certificate.findMany({
    where: {
      companyId: context.companyId,
      id: { in: ids },
      employeeId: { in: visible.map(({ id }) => id) },
    },
    orderBy: { id: 'asc' },
  });
  found(rows[0]);
  return rows;
}

async function fill(
  context: Context,
  text: string,
  employee: Employee,
  month: Month,
): Promise<string> {
  const sheet = await loadWholeSheet(context, employee, month);
  const employment = employmentIn(employee, month);
  const facts = factsNear(sheet, employment, month);
  const claims = employee.claims
    .toSorted((a, b) => a.servedOn.localeCompare(b.servedOn))
    .map(
      (claim) =>
        `${claim.creditor}, ${claim.fileNumber}, zugestellt am ${formatDate(claim.servedOn, 'de')}, offen ${formatMoney(claimBalance(sheet, claim, shiftMonth(month, 1)).open, 'de')} Euro`,
    );
  const maintained = employee.relatives
    .filter((each) => each.maintained)
    .map((each) => `${each.firstName} ${each.familyName ?? employee.familyName}`);
  const fields = new Map(
    Object.entries({
      ...facts.fields,
      Firma: (await getCompany(context)).name,
      Heute: formatDate(context.today, 'de'),
      Forderungen: claims.join('\n'),
      Unterhaltsberechtigte: maintained.join(', '),
    }),
  );

  return text.replace(/\{\{([^{}]*)\}\}/g, (_whole, inner: string) => {
    const value =
      fields.get(inner.trim()) ??
      formatMoney(valueOfExpression(inner, facts, CERTIFICATE_TEMPLATES.one), 'de');
    return typeof value === 'object'
      ? formatNumber(value, 'de', /bezug|basis|lohn/i.test(inner) ? 2 : 0)
      : String(value);
  });
}
