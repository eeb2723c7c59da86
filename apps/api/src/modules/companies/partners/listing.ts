// How partners appear in the export, the search and the change log.

import { ACCOUNT_KIND_LABELS } from '@kontor/contracts/companies';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { defineReport } from '#platform/reports';
import type { Search } from '#platform/search';
import { findPartners } from './partners.ts';

const LABELS = {
  name: wording('Name', 'Name'),
  kind: wording('Art', 'Kind'),
  street: wording('Straße', 'Street'),
  postcode: wording('PLZ', 'Postcode'),
  town: wording('Ort', 'Town'),
  country: wording('Land', 'Country'),
  email: wording('E-Mail', 'E-mail'),
  vatId: wording('UID-Nummer', 'VAT ID'),
  iban: wording('IBAN', 'IBAN'),
  bic: wording('BIC', 'BIC'),
  accountHolder: wording('Kontoinhaber', 'Account holder'),
  netDays: wording('Zahlungsziel', 'Days net'),
  discountDays: wording('Skontotage', 'Discount days'),
  discountPercent: wording('Skonto %', 'Discount %'),
};

export const partnerReport = defineReport({
  key: 'partners',
  title: wording('Kunden und Lieferanten', 'Customers and suppliers'),
  description: wording('Anschriften, Bankdaten und Konditionen', 'Addresses, bank data and terms'),
  section: 'master-data',
  right: 'ledger:read',
  parameters: {},
  async rows(context) {
    const partners = await findPartners(context);
    return partners.map(({ kind, ...partner }) => ({
      ...partner,
      kind: ACCOUNT_KIND_LABELS[kind][context.language],
    }));
  },
  columns: {
    number: {
      label: wording('Nummer', 'Number'),
      type: 'text',
      width: 8,
      link: ({ id }) => ({ target: 'partner', key: id }),
    },
    name: { label: LABELS.name, type: 'text', width: 28 },
    kind: { label: LABELS.kind, type: 'text', width: 10 },
    street: { label: LABELS.street, type: 'text', width: 20 },
    postcode: { label: LABELS.postcode, type: 'text', width: 6 },
    town: { label: LABELS.town, type: 'text', width: 14 },
    country: { label: LABELS.country, type: 'text', width: 5 },
    email: { label: LABELS.email, type: 'text', width: 20 },
    vatId: { label: LABELS.vatId, type: 'text', width: 14 },
    iban: { label: LABELS.iban, type: 'text', width: 24 },
    bic: { label: LABELS.bic, type: 'text', width: 11 },
    accountHolder: { label: LABELS.accountHolder, type: 'text', width: 20 },
    netDays: { label: LABELS.netDays, type: 'integer', width: 11 },
    discountDays: { label: LABELS.discountDays, type: 'integer', width: 11 },
    discountPercent: { label: LABELS.discountPercent, type: 'number' },
  },
});

export const partnerSearch: Search = {
  right: 'ledger:read',
  async find(context, { text, anywhere, take }) {
    const matching = [
      { number: { startsWith: text } },
      { account: { OR: [{ name: anywhere }, { searchName: anywhere }] } },
    ];
    const partners = await findPartners(context, { OR: matching }, take);
    return partners.map(({ id, number, name, kind }) => ({
      title: `${number} ${name}`,
      description: ACCOUNT_KIND_LABELS[kind][context.language],
      link: { target: 'partner', key: id },
    }));
  },
};

export const partnerSubject: ChangeSubject = {
  key: 'partner',
  label: wording('Partner', 'Partner'),
  right: 'ledger:read',
  title: ['number', 'name'],
  fields: {
    ...LABELS,
    kind: { label: LABELS.kind, choices: ACCOUNT_KIND_LABELS },
    discountPercent: { label: LABELS.discountPercent, type: 'number' },
    searchName: wording('Suchbegriff', 'Search name'),
    secondVatId: wording('Zweite UID-Nummer', 'Second VAT ID'),
    secondDiscountDays: wording('Zweite Skontofrist', 'Second discount days'),
    secondDiscountPercent: {
      label: wording('Zweites Skonto %', 'Second discount %'),
      type: 'number',
    },
    currency: wording('Währung', 'Currency'),
    taxCode: wording('Steuercode', 'Tax code'),
    itemsByReference: wording('Posten nach Rechnungsnummer', "Items by the partner's number"),
    factoringNumber: wording('Factoring-Nummer', 'Factoring number'),
    quickClearing: wording('Schnellauszifferung', 'Quick clearing'),
    controlAccount: wording('Sammelkonto', 'Control account'),
    blocked: wording('Buchungssperre', 'Posting block'),
    note: wording('Notiz', 'Note'),
  },
};
