import { z } from 'zod';
import { endpoint, id, month, pageOf, pageQuery } from '../../endpoint/index.ts';
import { field, inputShapeOf, labels, needed, shapeOf } from '../records/field.ts';

/** Leave that the insurer must be told of. */
export const REPORTED_LEAVE_FIELDS = {
  reason: needed(
    field.choice(
      'Grund',
      'Reason',
      labels({
        parental: ['Elternkarenz', 'Parental leave'],
        military: ['Präsenzdienst', 'Military service'],
        civilian: ['Zivildienst', 'Civilian service'],
        exercise: ['Truppenübung', 'Military exercise'],
        unpaid: ['Unbezahlter Urlaub über einen Monat', 'Unpaid leave of over a month'],
        educational: ['Bildungskarenz', 'Educational leave'],
        other: ['Anderes Ende der Versicherung', 'Another end of the insurance'],
        care01: ['Hospiz oder Pflege 01: ohne Entgelt', 'Hospice or care 01: without pay'],
        care02: ['Hospiz oder Pflege 02: weniger Entgelt', 'Hospice or care 02: reduced pay'],
        care03: ['Hospiz oder Pflege 03: volle Karenz', 'Hospice or care 03: full leave'],
        care04: ['Hospiz oder Pflege 04: Pflegekarenz', 'Hospice or care 04: care leave'],
        care05: ['Hospiz oder Pflege 05: Teilzeit', 'Hospice or care 05: part-time'],
        care06: ['Hospiz oder Pflege 06: Teilzeit', 'Hospice or care 06: part-time'],
        care07: ['Hospiz oder Pflege 07: volle Karenz', 'Hospice or care 07: full leave'],
      }),
    ),
  ),
  from: needed(field.date('Erster Tag', 'First day')),
  to: field.date('Letzter Tag', 'Last day'),
  payBefore: field.amount('Entgelt davor (Art 01 und 02)', 'Pay before (kinds 01 and 02)'),
  payDuring: field.amount('Entgelt währenddessen (Art 02)', 'Pay during it (kind 02)'),
};

const reportedLeave = z.object({ id, employmentId: id, ...shapeOf(REPORTED_LEAVE_FIELDS) });
export type ReportedLeave = z.output<typeof reportedLeave>;

/** No file layout is known for these, so their values are printed for the authority's own form. */
export const VALUE_SHEETS = labels({
  'sick-pay': [
    'Arbeits- und Entgeltbestätigung für Krankengeld',
    'Confirmation of work and pay for sickness benefit',
  ],
  'maternity-pay': [
    'Arbeits- und Entgeltbestätigung für Wochengeld',
    'Confirmation of work and pay for maternity benefit',
  ],
  'pay-subsidy': ['Zuschuss zur Entgeltfortzahlung', 'Subsidy for continued pay'],
  'employment-certificate': ['Arbeitsbescheinigung', 'Employment certificate'],
  workplace: ['Arbeitsstättenmeldung', 'Workplace report'],
  casual: ['Anmeldung fallweise Beschäftigter', 'Notice of casual work'],
  e18: ['Mitteilung nach § 109a EStG (E18)', 'Notice under § 109a EStG (E18)'],
});
export type ValueSheet = keyof typeof VALUE_SHEETS;

const EMPLOYMENT = '/companies/:companyId/employees/:employeeId/employments/:employmentId';
const leave = z.strictObject(inputShapeOf(REPORTED_LEAVE_FIELDS));

export const employeeFilingApi = {
  leaves: endpoint({
    method: 'GET',
    path: `${EMPLOYMENT}/reported-leaves`,
    summary: 'List the leaves that the insurer is told of',
    access: 'payroll:read',
    query: pageQuery,
    response: pageOf(reportedLeave),
  }),
  addLeave: endpoint({
    method: 'POST',
    path: `${EMPLOYMENT}/reported-leaves`,
    summary: 'Record a leave; its start and its end each propose a report',
    access: 'payroll:write',
    body: leave,
    response: reportedLeave,
    status: 201,
  }),
  changeLeave: endpoint({
    method: 'PUT',
    path: `${EMPLOYMENT}/reported-leaves/:leaveId`,
    summary: 'Change a leave; what was reported of it is corrected',
    access: 'payroll:write',
    body: leave,
    response: reportedLeave,
  }),
  removeLeave: endpoint({
    method: 'DELETE',
    path: `${EMPLOYMENT}/reported-leaves/:leaveId`,
    summary: 'Delete a leave; what was reported of it is cancelled',
    access: 'payroll:write',
  }),
  sheet: endpoint({
    method: 'GET',
    path: `${EMPLOYMENT}/value-sheets/:sheet`,
    summary: `Download the values for an authority's form as a PDF: ${Object.keys(VALUE_SHEETS).join(', ')}`,
    access: 'payroll:read',
    query: z.strictObject({ month }),
    response: 'download',
  }),
};
