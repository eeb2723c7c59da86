import { z } from 'zod';
import { date, endpoint, id, month, text } from '../../endpoint/index.ts';
import { recordNumber } from '../records/field.ts';

export const issuedCertificate = z.object({ id, title: z.string(), issuedOn: date });

const ids = z.array(id).min(1).max(10_000);

const certificateOrder = z.strictObject({
  template: recordNumber,
  month,
  employeeIds: ids,
  text: text(20_000).optional().describe('In place of the template’s text'),
});

export const certificateApi = {
  preview: endpoint({
    method: 'POST',
    path: '/companies/:companyId/employee-certificates/preview',
    summary: 'Fill a template for each of these employees; nothing is stored',
    access: 'payroll:read',
    body: certificateOrder,
    response: z.object({ certificates: z.array(z.object({ employeeId: id, text: z.string() })) }),
  }),
  issue: endpoint({
    method: 'POST',
    path: '/companies/:companyId/employee-certificates',
    summary: 'Issue a certificate to each of these employees',
    access: 'payroll:write',
    body: certificateOrder,
    response: z.object({ certificates: z.array(issuedCertificate) }),
    status: 201,
  }),
  print: endpoint({
    method: 'POST',
    path: '/companies/:companyId/employee-certificates/print',
    summary: 'Download certificates as they were issued, as one PDF',
    access: 'payroll:read',
    body: z.strictObject({ certificateIds: ids }),
    response: 'download',
  }),
  remove: endpoint({
    method: 'DELETE',
    path: '/companies/:companyId/employee-certificates/:certificateId',
    summary: 'Delete a certificate',
    access: 'payroll:write',
  }),
};
