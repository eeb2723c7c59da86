// How a month's payslips are printed. A month without settings follows the latest that has some.

import {
  inputShapeOf,
  PAYSLIP_SETTING_FIELDS,
  payslipSettingsApi,
  type PayslipSettingsInForce,
} from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { dateColumn } from '#platform/database';
import { checkUpdated, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { monthIn } from '../months/path-parameters.ts';
import { changeFieldsOf } from '../records/listing.ts';
import { fromRow } from '../records/rows.ts';
import { holdPayroll } from '../settings/establishment.ts';

const USUAL = z.object(inputShapeOf(PAYSLIP_SETTING_FIELDS)).parse({});

export const payslipSettingRoutes = [
  route(payslipSettingsApi.get, (context, { params }) =>
    loadPayslipSettings(context, monthIn(params)),
  ),

  route(payslipSettingsApi.set, async (context, { params, body: { version, ...settings } }) => {
    const { db, companyId } = context;
    const key = { companyId, month: monthIn(params) };
    await holdPayroll(context);
    const values = { ...settings, date: settings.date === null ? null : dateColumn(settings.date) };
    checkUpdated(
      version === null
        ? await db.payslipSettings.createMany({ data: { ...key, ...values }, skipDuplicates: true })
        : await db.payslipSettings.updateMany({
            where: { ...key, version },
            data: { ...values, ...NEXT_VERSION },
          }),
    );
    return loadPayslipSettings(context, key.month);
  }),
];

export const payslipSettingSubject: ChangeSubject = {
  key: 'payslip-settings',
  label: wording('Druck der Abrechnungen', 'Printing of payslips'),
  right: 'payroll:read',
  title: async ({ language }, months) =>
    new Map(months.map((month) => [month, formatMonth(month, language)])),
  fields: changeFieldsOf(PAYSLIP_SETTING_FIELDS),
};

export async function loadPayslipSettings(
  { db, companyId }: Context,
  month: Month,
): Promise<PayslipSettingsInForce> {
  const row = await db.payslipSettings.findFirst({
    where: { companyId, month: { lte: month } },
    orderBy: { month: 'desc' },
  });
  const settings = row ? fromRow(PAYSLIP_SETTING_FIELDS, row) : USUAL;
  return row?.month === month
    ? { ...settings, version: row.version }
    : { ...settings, remark: null, date: null, version: null };
}
