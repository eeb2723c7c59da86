// How tax codes appear in the export and the change log.

import { TAX_CASE_LABELS, TAX_DIRECTION_LABELS } from '@kontor/contracts/companies';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';
import { loadTaxCodes } from './tax-codes.ts';

const LABELS = {
  name: wording('Bezeichnung', 'Name'),
  taxCase: wording('Steuerfall', 'Tax case'),
  rate: wording('Satz %', 'Rate %'),
  validFrom: wording('Gültig ab', 'Valid from'),
  validTo: wording('Gültig bis', 'Valid to'),
  taxAccount: wording('Steuerkonto', 'Tax account'),
};

export const taxCodeReport = defineReport({
  key: 'tax-codes',
  title: wording('Steuercodes', 'Tax codes'),
  description: wording(
    'Steuersätze mit Gültigkeit und Konten',
    'Rates with their dates and accounts',
  ),
  section: 'master-data',
  right: 'company:read',
  parameters: {},
  async rows(context) {
    return (await loadTaxCodes(context)).flatMap(({ code, name, taxCase, taxAccount, rates }) => {
      const shared = {
        code,
        name,
        taxCase: TAX_CASE_LABELS[taxCase][context.language],
        taxAccount,
      };
      return rates.map((rate) => ({ ...shared, ...rate }));
    });
  },
  columns: {
    code: { label: wording('Code', 'Code'), type: 'text', width: 8 },
    name: { label: LABELS.name, type: 'text', width: 44 },
    taxCase: { label: LABELS.taxCase, type: 'text', width: 30 },
    rate: { label: LABELS.rate, type: 'number' },
    validFrom: { label: LABELS.validFrom, type: 'date' },
    validTo: { label: LABELS.validTo, type: 'date' },
    taxAccount: { label: LABELS.taxAccount, type: 'text', width: 11 },
  },
});

export const taxCodeSubject: ChangeSubject = {
  key: 'tax-code',
  label: wording('Steuercode', 'Tax code'),
  right: 'company:read',
  title: ['code'],
  fields: {
    ...LABELS,
    direction: { label: wording('Steuerart', 'Kind of tax'), choices: TAX_DIRECTION_LABELS },
    taxCase: { label: LABELS.taxCase, choices: TAX_CASE_LABELS },
    rate: { label: LABELS.rate, type: 'number' },
    selfAssessedAccount: wording('Konto der geschuldeten Steuer', 'Account for the tax owed'),
    discountAccount: wording('Skontokonto', 'Discount account'),
  },
};
