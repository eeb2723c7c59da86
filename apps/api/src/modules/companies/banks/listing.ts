// How own banks appear in the export and the change log.

import { COUNTRY_LABELS } from '@kontor/contracts/companies';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';
import { loadBanks } from './banks.ts';

const LABELS = {
  name: wording('Bezeichnung', 'Name'),
  iban: wording('IBAN', 'IBAN'),
  bic: wording('BIC', 'BIC'),
  account: wording('Sachkonto', 'Ledger account'),
};

export const bankReport = defineReport({
  key: 'banks',
  title: wording('Hausbanken', 'Own banks'),
  description: wording('Die eigenen Bankkonten', "The company's bank accounts"),
  section: 'master-data',
  right: 'company:read',
  parameters: {},
  rows: loadBanks,
  columns: {
    name: { label: LABELS.name, type: 'text', width: 36 },
    iban: { label: LABELS.iban, type: 'text' },
    bic: { label: LABELS.bic, type: 'text', width: 12 },
    account: { label: LABELS.account, type: 'text', width: 14 },
  },
});

export const bankSubject: ChangeSubject = {
  key: 'bank',
  label: wording('Hausbank', 'Own bank'),
  right: 'company:read',
  title: ['name'],
  fields: {
    ...LABELS,
    profile: { label: wording('SEPA-Regeln', 'SEPA rules'), choices: COUNTRY_LABELS },
  },
};
