// How payroll's settings appear in the export and the change log.

import {
  ESTABLISHMENT_FIELDS,
  PAYMENT_LABELS,
  PAYROLL_PURPOSE_LABELS,
  PAYROLL_PURPOSES,
  SV_CLASS_LABELS,
  SV_ROUNDING_LABELS,
  TAX_CLASS_LABELS,
  WAGE_TYPE_FIELDS as FIELDS,
  wageTypeName,
} from '@kontor/contracts/payroll';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';
import { getEstablishment } from './establishment.ts';
import { loadWageTypes } from './wage-types.ts';

const LIABLE = wording('Pflichtig', 'Liable');

export const wageTypeReport = defineReport({
  key: 'wage-types',
  title: wording('Lohnarten', 'Wage types'),
  description: wording('Pflichtigkeiten und Konten', 'Liabilities and accounts'),
  section: 'payroll',
  right: 'payroll:read',
  parameters: {},
  async rows(context) {
    const { language } = context;
    await getEstablishment(context);
    const liable = (is: boolean): string => (is ? LIABLE : SV_CLASS_LABELS.free)[language];
    return (await loadWageTypes(context)).map((type) => ({
      number: type.number,
      name: wageTypeName(type)[language],
      payment: PAYMENT_LABELS[type.payment][language],
      sv: SV_CLASS_LABELS[type.sv][language],
      tax: TAX_CLASS_LABELS[type.tax][language],
      severanceFund: liable(type.severanceFund),
      levies: liable(type.levies),
      account: type.account,
    }));
  },
  columns: {
    number: { label: FIELDS.number, type: 'text', width: 8 },
    name: { label: wording('Bezeichnung', 'Name'), type: 'text', width: 28 },
    payment: { label: FIELDS.payment, type: 'text', width: 14 },
    sv: { label: FIELDS.sv, type: 'text', width: 18 },
    tax: { label: FIELDS.tax, type: 'text', width: 20 },
    severanceFund: { label: wording('BV', 'BV'), type: 'text', width: 9 },
    levies: { label: wording('DB, DZ, KommSt', 'DB, DZ, municipal'), type: 'text', width: 16 },
    account: { label: FIELDS.account, type: 'text', width: 8 },
  },
});

export const settingSubjects: ChangeSubject[] = [
  {
    key: 'establishment',
    label: wording('Betrieb', 'Establishment'),
    right: 'payroll:read',
    title: ['state'],
    fields: {
      ...ESTABLISHMENT_FIELDS,
      svRounding: { label: ESTABLISHMENT_FIELDS.svRounding, choices: SV_ROUNDING_LABELS },
    },
  },
  {
    key: 'wage-type',
    label: wording('Lohnart', 'Wage type'),
    right: 'payroll:read',
    title: ['number', 'name'],
    fields: {
      ...FIELDS,
      payment: { label: FIELDS.payment, choices: PAYMENT_LABELS },
      sv: { label: FIELDS.sv, choices: SV_CLASS_LABELS },
      tax: { label: FIELDS.tax, choices: TAX_CLASS_LABELS },
    },
  },
  {
    key: 'payroll-account',
    label: wording('Konto der Personalverrechnung', 'Payroll account'),
    right: 'payroll:read',
    title: async ({ language }) =>
      new Map(
        PAYROLL_PURPOSES.map((purpose) => [purpose, PAYROLL_PURPOSE_LABELS[purpose][language]]),
      ),
    fields: { account: FIELDS.account },
  },
];
