// How ledger accounts appear in the export, the search and the change log.

import { ACCOUNT_KIND_LABELS, ACCOUNT_TYPE_LABELS } from '@kontor/contracts/companies';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';
import type { Search } from '#platform/search';

const LABELS = {
  number: wording('Konto', 'Account'),
  name: wording('Bezeichnung', 'Name'),
  kind: wording('Verwendung', 'Use'),
  type: wording('Kontoart', 'Type'),
  taxCode: wording('Steuercode', 'Tax code'),
};

export const accountReport = defineReport({
  key: 'accounts',
  title: wording('Kontenplan', 'Chart of accounts'),
  description: wording(
    'Alle Sachkonten mit Art und Steuercode',
    'All ledger accounts with type and tax code',
  ),
  section: 'master-data',
  right: 'company:read',
  parameters: {},
  async rows({ db, companyId, language }) {
    const accounts = await db.account.findMany({
      where: { companyId, controlAccount: null },
      orderBy: { number: 'asc' },
    });
    return accounts.map(({ number, name, kind, type, taxCode }) => ({
      number,
      name,
      kind: ACCOUNT_KIND_LABELS[kind][language],
      type: ACCOUNT_TYPE_LABELS[type][language],
      taxCode,
    }));
  },
  columns: {
    number: {
      label: LABELS.number,
      type: 'text',
      width: 8,
      link: ({ number }) => ({ target: 'account', key: number }),
    },
    name: { label: LABELS.name, type: 'text', width: 50 },
    type: { label: LABELS.type, type: 'text', width: 16 },
    taxCode: { label: LABELS.taxCode, type: 'text', width: 10 },
    kind: { label: LABELS.kind, type: 'text', width: 16 },
  },
});

export const accountSearch: Search = {
  right: 'ledger:read',
  async find({ db, companyId, language }, { text, anywhere, take }) {
    const accounts = await db.account.findMany({
      where: {
        companyId,
        controlAccount: null,
        OR: [{ number: { startsWith: text } }, { name: anywhere }],
      },
      orderBy: { number: 'asc' },
      take,
    });
    return accounts.map(({ number, name, kind }) => ({
      title: `${number} ${name}`,
      description: ACCOUNT_KIND_LABELS[kind][language],
      link: { target: 'account', key: number },
    }));
  },
};

export const accountSubject: ChangeSubject = {
  key: 'account',
  label: ACCOUNT_KIND_LABELS.ledger,
  right: 'company:read',
  title: ['number', 'name'],
  fields: {
    name: LABELS.name,
    type: { label: LABELS.type, choices: ACCOUNT_TYPE_LABELS },
    kind: { label: LABELS.kind, choices: ACCOUNT_KIND_LABELS },
    taxCode: LABELS.taxCode,
    keepsOpenItems: wording('Führt offene Posten', 'Keeps open items'),
    quickClearing: wording('Schnellauszifferung', 'Quick clearing'),
    currency: wording('Währung', 'Currency'),
    costCentre: wording('Übliche Kostenstelle', 'Usual cost centre'),
    costCentreRequired: wording('Verlangt eine Kostenstelle', 'Needs a cost centre'),
    costObjectRequired: wording('Verlangt einen Kostenträger', 'Needs a cost object'),
    asksSpread: wording('Verlangt einen Zeitraum', 'Needs a span of months'),
    nonDeductibleAccount: wording(
      'Konto für den nicht abziehbaren Teil',
      'Account for the non-deductible share',
    ),
    blocked: wording('Gesperrt', 'Blocked'),
  },
};
