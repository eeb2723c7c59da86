// How voucher types appear in the export and the change log.

import { SERVICE_DATE_RULE_LABELS, VOUCHER_KIND_LABELS } from '@kontor/contracts/companies';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';
import { loadVoucherTypes } from './voucher-types.ts';

const LABELS = {
  name: wording('Bezeichnung', 'Name'),
  kind: wording('Bucht als', 'Posts as'),
  taxCode: wording('Steuercode', 'Tax code'),
};

export const voucherTypeReport = defineReport({
  key: 'voucher-types',
  title: wording('Belegarten', 'Voucher types'),
  description: wording('Kürzel und Wirkung jeder Belegart', 'The code and effect of each type'),
  section: 'master-data',
  right: 'company:read',
  parameters: {},
  async rows(context) {
    return (await loadVoucherTypes(context)).map((type) => ({
      ...type,
      kind: VOUCHER_KIND_LABELS[type.kind][context.language],
    }));
  },
  columns: {
    code: { label: wording('Kürzel', 'Code'), type: 'text', width: 8 },
    name: { label: LABELS.name, type: 'text', width: 36 },
    kind: { label: LABELS.kind, type: 'text' },
    taxCode: { label: LABELS.taxCode, type: 'text', width: 10 },
  },
});

export const voucherTypeSubject: ChangeSubject = {
  key: 'voucher-type',
  label: wording('Belegart', 'Voucher type'),
  right: 'company:read',
  title: ['code', 'name'],
  fields: {
    ...LABELS,
    kind: { label: LABELS.kind, choices: VOUCHER_KIND_LABELS },
    serviceDateRule: {
      label: wording('Leistungsdatum', 'Service date'),
      choices: SERVICE_DATE_RULE_LABELS,
    },
    serviceDateFixed: wording('Leistungsdatum nicht änderbar', 'Service date cannot be changed'),
    asksReference: wording('Fragt nach der Rechnungsnummer', 'Asks for the invoice number'),
    asksServiceDate: wording('Fragt nach dem Leistungsdatum', 'Asks for the service date'),
    asksTerms: wording('Fragt nach den Konditionen', 'Asks for the terms'),
    asksText: wording('Fragt nach dem Text', 'Asks for the text'),
  },
};
