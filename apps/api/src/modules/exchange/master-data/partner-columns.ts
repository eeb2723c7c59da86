import { ACCOUNT_KIND_LABELS } from '@kontor/contracts/companies';
import { wording } from '@kontor/domain/wording';
import type { ColumnSpec } from '@kontor/formats/tables';

export const PARTNER_LABELS = {
  number: wording('Nummer', 'Number'),
  name: wording('Name', 'Name'),
  kind: wording('Art', 'Kind'),
  street: wording('Straße', 'Street'),
  postcode: wording('PLZ', 'Postcode'),
  town: wording('Ort', 'Town'),
  iban: wording('IBAN', 'IBAN'),
};

/** The headings of the list of customers and suppliers, and the fields that it leaves out. */
export const PARTNER_COLUMNS = [
  {
    key: 'number',
    label: PARTNER_LABELS.number,
    aliases: ['Nr.', 'Konto', 'Kontonummer', 'Kundennummer', 'Lieferantennummer', 'Account'],
    type: 'identifier',
  },
  {
    key: 'name',
    label: PARTNER_LABELS.name,
    aliases: ['Firma', 'Firmenname', 'Company'],
    type: 'text',
    required: true,
  },
  {
    key: 'kind',
    label: PARTNER_LABELS.kind,
    type: 'choice',
    choices: [
      { key: 'customer', label: ACCOUNT_KIND_LABELS.customer, aliases: ['Debitor'] },
      { key: 'supplier', label: ACCOUNT_KIND_LABELS.supplier, aliases: ['Kreditor', 'Vendor'] },
      { key: 'both', label: ACCOUNT_KIND_LABELS.both, aliases: ['Beides'] },
    ],
  },
  { key: 'street', label: PARTNER_LABELS.street, aliases: ['Adresse', 'Address'], type: 'text' },
  {
    key: 'postcode',
    label: PARTNER_LABELS.postcode,
    aliases: ['Postleitzahl', 'Postal code', 'ZIP'],
    type: 'identifier',
  },
  { key: 'town', label: PARTNER_LABELS.town, aliases: ['Stadt', 'City'], type: 'text' },
  { key: 'country', label: wording('Land', 'Country'), type: 'text' },
  { key: 'email', label: wording('E-Mail', 'E-mail'), type: 'text' },
  {
    key: 'vatId',
    label: wording('UID-Nummer', 'VAT ID'),
    aliases: ['UID', 'USt-IdNr.', 'USt-ID', 'VAT number'],
    type: 'identifier',
  },
  { key: 'iban', label: PARTNER_LABELS.iban, type: 'identifier' },
  { key: 'bic', label: wording('BIC', 'BIC'), aliases: ['SWIFT'], type: 'identifier' },
  { key: 'accountHolder', label: wording('Kontoinhaber', 'Account holder'), type: 'text' },
  { key: 'netDays', label: wording('Zahlungsziel', 'Days net'), type: 'integer' },
  { key: 'discountDays', label: wording('Skontotage', 'Discount days'), type: 'integer' },
  {
    key: 'discountPercent',
    label: wording('Skonto %', 'Discount %'),
    aliases: ['Skonto', 'Discount'],
    type: 'percent',
  },
  { key: 'note', label: wording('Notiz', 'Note'), type: 'text' },
] as const satisfies readonly ColumnSpec[];
