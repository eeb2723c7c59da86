// Certificates are templates filled from the employee. What was issued is kept for reprinting.

import { certificateApi } from '@kontor/contracts/payroll';
import { v7 as uuid } from 'uuid';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import type { Certificate } from '#prisma';
import { loadCatalogue, numbered, type Stored } from '../../catalogues/store.ts';
import { loadEmployer } from '../../filings/employer.ts';
import { findEmployees } from '../records.ts';
import { fill } from './fill.ts';
import { renderCertificates } from './pdf.ts';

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
    const pdf = await renderCertificates(await loadEmployer(context), certificates);
    return new Download('Bescheinigungen.pdf', 'application/pdf', pdf);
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
