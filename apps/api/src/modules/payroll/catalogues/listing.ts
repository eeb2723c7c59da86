// How payroll's settings appear in the change log.

import {
  ALL_CATALOGUES,
  PAYROLL_PURPOSE_LABELS,
  PAYROLL_PURPOSES,
  TERMS_FROM,
} from '@kontor/contracts/payroll';
import { cellsOf } from '@kontor/domain/law';
import { PAYROLL_PARAMETERS } from '@kontor/domain/payroll';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { changeFieldsOf } from '../records/listing.ts';

export const catalogueSubjects: ChangeSubject[] = [
  ...ALL_CATALOGUES.map(({ path, one, fields }): ChangeSubject => ({
    key: path,
    label: one,
    right: 'payroll:read',
    title: ['number', 'name'],
    fields: changeFieldsOf(fields),
  })),
  {
    key: 'payroll-account',
    label: wording('Konto der Personalverrechnung', 'Payroll account'),
    right: 'payroll:read',
    title: async ({ language }) =>
      new Map(
        PAYROLL_PURPOSES.map((purpose) => [purpose, PAYROLL_PURPOSE_LABELS[purpose][language]]),
      ),
    fields: { account: wording('Konto', 'Account') },
  },
  {
    key: 'payroll-law',
    label: wording('Gesetzlicher Wert', 'Legal value'),
    right: 'payroll:read',
    title: async ({ language }) =>
      new Map(PAYROLL_PARAMETERS.map(({ key, label }) => [key, label[language]])),
    fields: {
      from: TERMS_FROM.label,
      provisional: wording('Vorläufig', 'Provisional'),
      value: {
        label: wording('Wert', 'Value'),
        word: (value) =>
          cellsOf(value)
            .map((cell) => cell.value)
            .join('; '),
      },
    },
  },
];
