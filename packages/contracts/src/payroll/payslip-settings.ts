import { z } from 'zod';
import { endpoint, text, version } from '../endpoint/index.ts';
import { field, inputShapeOf, labels, preset, shapeOf, type ValuesOf } from './records/field.ts';

export const PAYSLIP_SETTING_FIELDS = {
  remark: field.text(
    'Hinweis an alle, nur in diesem Monat',
    'Remark for all, this month only',
    text(300),
  ),
  date: field.date(
    'Abrechnungsdatum, nur in diesem Monat',
    'Date of the payslips, this month only',
  ),
  copies: preset(
    field.integer('Ausfertigungen im Sammel-PDF', 'Copies in the month’s PDF', 1, 5),
    1,
  ),
  absences: preset(
    field.choice(
      'Fehlzeiten drucken',
      'Absences printed',
      labels({
        current: ['Dieses Monats', 'Of this month'],
        both: ['Dieses Monats und des Vormonats', 'Of this month and the one before'],
        previous: ['Des Vormonats', 'Of the month before'],
      }),
    ),
    'current',
  ),
  mergeLines: field.flag('Gleiche Lohnarten zusammenfassen', 'Merge equal wage types'),
  hideEmptyLines: field.flag('Zeilen ohne Betrag weglassen', 'Leave out lines without an amount'),
};
export type PayslipSettings = ValuesOf<typeof PAYSLIP_SETTING_FIELDS>;

const inForce = z.object({
  ...shapeOf(PAYSLIP_SETTING_FIELDS),
  version: version.nullable().describe('Null while the month has no settings of its own'),
});
export type PayslipSettingsInForce = z.output<typeof inForce>;

const SETTINGS = '/companies/:companyId/payroll-months/:month/payslip-settings';

export const payslipSettingsApi = {
  get: endpoint({
    method: 'GET',
    path: SETTINGS,
    summary: 'Read how the payslips of a month are printed',
    access: 'payroll:read',
    response: inForce,
  }),
  set: endpoint({
    method: 'PUT',
    path: SETTINGS,
    summary: 'Set how payslips are printed from a month on; remark and date hold for it alone',
    access: 'payroll:write',
    body: z.strictObject({
      ...inputShapeOf(PAYSLIP_SETTING_FIELDS),
      version: version.nullable().default(null),
    }),
    response: inForce,
  }),
};
