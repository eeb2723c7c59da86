// How bank accounts and mandates appear in the reports and the change log.

import {
  MANDATE_KIND_LABELS,
  MANDATE_STATE_LABELS,
  SCHEME_LABELS,
} from '@kontor/contracts/payments';
import { formatIban } from '@kontor/domain/identifiers';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport, parameter } from '#platform/reports';
import { findAccounts, linkToAccount, toView } from './accounts.ts';

export const ACCOUNT_LABELS = {
  partner: wording('Personenkonto', 'Partner number'),
  iban: wording('IBAN', 'IBAN'),
  bic: wording('BIC', 'BIC'),
  accountHolder: wording('Kontoinhaber', 'Account holder'),
  customerNumber: wording('Unsere Kundennummer', 'Our customer number'),
  mandateId: wording('Mandatsreferenz', 'Mandate ID'),
  scheme: wording('Verfahren', 'Scheme'),
  kind: wording('Mandatsart', 'Kind of mandate'),
  signedOn: wording('Unterschrift', 'Signed'),
  lastUsedOn: wording('Letzter Einzug', 'Last use'),
};

const OF_BANK = ['iban', 'bic', 'accountHolder'];
const OF_MANDATE = ['mandateId', 'scheme', 'kind', 'signedOn', 'lastUse', 'validUntil', 'state'];

export const accountReport = defineReport({
  key: 'partner-bank-accounts',
  title: wording('Bankverbindungen und Mandate', 'Bank accounts and mandates'),
  description: wording(
    'Die Konten der Kunden und Lieferanten, oder wem die IBAN fehlt',
    'The accounts of customers and suppliers, or who lacks an IBAN',
  ),
  section: 'payments',
  right: 'payments:read',
  parameters: {
    show: parameter.choice(wording('Auswahl', 'Show'), {
      accounts: wording('Bankverbindungen', 'Bank accounts'),
      mandates: wording('Mandate', 'Mandates'),
      missing: wording('Partner ohne IBAN', 'Partners without an IBAN'),
    }),
  },
  async rows(context, { show }) {
    const { language, today } = context;
    const all = (await findAccounts(context)).map((account) => toView(account, today));
    const accounts = all.filter(({ iban }) => iban);
    const provided = new Set(accounts.map(({ partner }) => partner));
    const chosen = {
      accounts,
      mandates: all.filter(({ mandateId, signedOn }) => mandateId ?? signedOn),
      missing: all.filter(({ partner }) => !provided.has(partner)),
    };
    return chosen[show].map((account) => ({
      ...account,
      iban: account.iban && formatIban(account.iban),
      scheme: account.mandateId && SCHEME_LABELS[account.scheme][language],
      kind: account.mandateId && MANDATE_KIND_LABELS[account.kind][language],
      state: MANDATE_STATE_LABELS[account.state][language],
    }));
  },
  async headings(_context, { show }) {
    const hidden = {
      accounts: OF_MANDATE,
      mandates: OF_BANK,
      missing: [...OF_BANK, ...OF_MANDATE],
    };
    return Object.fromEntries(hidden[show].map((key) => [key, null]));
  },
  columns: {
    partner: { label: wording('Konto', 'Account'), type: 'text', width: 8, link: linkToAccount },
    partnerName: { label: wording('Name', 'Name'), type: 'text', width: 28 },
    iban: { label: ACCOUNT_LABELS.iban, type: 'text', width: 26 },
    bic: { label: ACCOUNT_LABELS.bic, type: 'text', width: 13 },
    accountHolder: { label: ACCOUNT_LABELS.accountHolder, type: 'text', width: 22 },
    mandateId: { label: ACCOUNT_LABELS.mandateId, type: 'text', width: 15 },
    scheme: { label: ACCOUNT_LABELS.scheme, type: 'text', width: 9 },
    kind: { label: ACCOUNT_LABELS.kind, type: 'text', width: 14 },
    signedOn: { label: ACCOUNT_LABELS.signedOn, type: 'date', width: 11 },
    lastUse: { label: ACCOUNT_LABELS.lastUsedOn, type: 'date', width: 13 },
    validUntil: { label: wording('Gültig bis', 'Valid until'), type: 'date' },
    state: { label: wording('Status', 'State'), type: 'text', width: 15 },
  },
});

const { partner: _partner, ...LOGGED } = ACCOUNT_LABELS;

export const accountSubject: ChangeSubject = {
  key: 'partner-bank-account',
  label: wording('Bankverbindung', 'Bank account'),
  right: 'payments:read',
  async title({ db }, ids) {
    const accounts = await db.partnerBankAccount.findMany({ where: { id: { in: ids } } });
    const partners = await db.partner.findMany({
      where: { id: { in: accounts.map(({ partnerId }) => partnerId) } },
    });
    const numbers = new Map(partners.map(({ id, number }) => [id, number]));
    return new Map(accounts.map(({ id, partnerId }) => [id, numbers.get(partnerId) ?? '']));
  },
  fields: {
    ...LOGGED,
    scheme: { label: ACCOUNT_LABELS.scheme, choices: SCHEME_LABELS },
    kind: { label: ACCOUNT_LABELS.kind, choices: MANDATE_KIND_LABELS },
    active: wording('Aktiv', 'Active'),
  },
};
