// The Austrian ebInterface, versions 4 to 6. Where two paths are named, the second is version 4's.

import { daysBetween } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { Invoice, InvoiceLine, InvoiceParty, InvoiceVat } from '@kontor/domain/exchange';
import { Money } from '@kontor/domain/money';
import { wording } from '@kontor/domain/wording';
import type { XmlElement } from '../xml/index.ts';
import * as values from './values.ts';

const { amountIn, dateIn, numberIn, identifier } = values;
const RATE = ['TaxPercent', 'VATRate', 'TaxRate'];
/** A party without a VAT ID states zeros. */
const NO_VAT_ID = /^(ATU)?0+$/;

const currencyMissing = defineError('invoice-currency-missing', () =>
  wording(
    'Die Rechnung nennt keine Währung. Holen Sie sie noch einmal von ihrem Absender.',
    'The invoice names no currency. Get it from its sender once more.',
  ),
);

export function readEbInterface(root: XmlElement): Invoice {
  const typeCode = attributeOf(root, 'DocumentType') ?? 'Invoice';
  const currency = attributeOf(root, 'InvoiceCurrency') ?? '';
  if (!/^[A-Z]{3}$/.test(currency)) throw currencyMissing();
  const date = values.requireDate(root, 'InvoiceDate');
  const account = root.first('PaymentMethod/UniversalBankTransaction/BeneficiaryAccount');
  const otherTaxes = root
    .all('Tax/OtherTax')
    .flatMap((tax) => amountIn(tax, 'TaxAmount', 'Amount') ?? []);
  values.requireText(root, 'Biller/Address/Name');

  return {
    syntax: 'ebInterface',
    profile: Object.values(root.attributes).find((value) =>
      /^\S+ebinterface\.at\/schema\/\dp\d\/$/.test(value),
    ),
    typeCode,
    kind: /CreditMemo|SubsequentCredit/.test(typeCode) ? 'credit-note' : 'invoice',
    number: values.requireText(root, 'InvoiceNumber'),
    date,
    deliveryDate: dateIn(root, 'Delivery/Date', 'Delivery/Period/ToDate'),
    dueDate: dateIn(root, 'PaymentConditions/DueDate'),
    currency,
    seller: readParty(root.first('Biller')),
    buyer: readParty(root.first('InvoiceRecipient')),
    iban: identifier(account?.text('IBAN')),
    bic: identifier(account?.text('BIC')),
    lines: root.all('Details/ItemList/ListLineItem').map(readLine),
    adjustments: ['Reduction', 'Surcharge'].flatMap((name) =>
      root.all(`ReductionAndSurchargeDetails/${name}`).map(readAdjustment),
    ),
    vat: readVat(root),
    otherTax: Money.sum(otherTaxes),
    gross: values.requireAmount(root, 'TotalGrossAmount'),
    prepaid: amountIn(root, 'PrepaidAmount'),
    rounding: amountIn(root, 'RoundingAmount'),
    payable: amountIn(root, 'PayableAmount'),
    discounts: root.all('PaymentConditions/Discount').flatMap((discount) => {
      const until = dateIn(discount, 'PaymentDate');
      const percent = numberIn(discount, 'Percentage');
      return until && percent ? { days: daysBetween(date, until), percent } : [];
    }),
    notes: values.readableNotes(
      ['PaymentConditions/Comment', 'PaymentMethod/Comment', 'Comment'].flatMap((path) =>
        root.texts(path),
      ),
    ),
  };
}

/** Version 4 gives its attributes a prefix. */
function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  const attributes = Object.entries(element?.attributes ?? {});
  return attributes.find(([key]) => key.split(':').at(-1) === name)?.[1];
}

function readParty(party: XmlElement | undefined): InvoiceParty {
  const address = party?.first('Address');
  const country = attributeOf(address?.first('Country'), 'CountryCode') ?? address?.text('Country');
  const vatId = identifier(party?.text('VATIdentificationNumber'));
  return {
    name: address?.text('Name') ?? '',
    street: address?.text('Street'),
    postcode: address?.text('ZIP'),
    town: address?.text('Town'),
    country: country?.length === 2 ? country.toUpperCase() : undefined,
    vatId: NO_VAT_ID.test(vatId ?? '') ? undefined : vatId,
    email: party?.text('Address/Email', 'Contact/Email'),
  };
}

function readLine(line: XmlElement): InvoiceLine {
  return {
    text: line.texts('Description').join(' '),
    quantity: numberIn(line, 'Quantity'),
    price: numberIn(line, 'UnitPrice'),
    rate: numberIn(line.first('TaxItem') ?? line, ...RATE),
    net: amountIn(line, 'LineItemAmount'),
  };
}

function readAdjustment(item: XmlElement): InvoiceLine {
  const amount = amountIn(item, 'Amount');
  return {
    text: item.text('Comment') ?? '',
    rate: numberIn(item.first('TaxItem') ?? item, ...RATE),
    net: item.name === 'Surcharge' ? amount : amount?.negated(),
  };
}

function readVat(root: XmlElement): InvoiceVat[] {
  const items = ['Tax/TaxItem', 'Tax/VAT/VATItem', 'Tax/VAT/Item'].flatMap((path) =>
    root.all(path),
  );
  const levies = root.all('ReductionAndSurchargeDetails/OtherVATableTax');
  return items.map((item) => {
    const rate = numberIn(item, ...RATE) ?? '0';
    const base = values.requireAmount(item, 'TaxableAmount', 'TaxedAmount');
    const isLevy = levies.some(
      (levy) =>
        numberIn(levy, 'TaxPercent') === rate && amountIn(levy, 'TaxableAmount')?.equals(base),
    );
    const category = attributeOf(item.first('TaxPercent'), 'TaxCategoryCode');
    return { category, rate, base, tax: amountIn(item, 'TaxAmount', 'Amount'), isLevy };
  });
}
