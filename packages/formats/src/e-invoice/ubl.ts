// OASIS UBL 2.1, as EN 16931 and XRechnung use it.

import type { Invoice, InvoiceLine, InvoiceParty } from '@kontor/domain/exchange';
import type { XmlElement } from '../xml/index.ts';
import * as values from './values.ts';

const { amountIn, dateIn, numberIn, identifier } = values;
const SELLER = 'AccountingSupplierParty/Party';
const NAMES = ['PartyLegalEntity/RegistrationName', 'PartyName/Name'];

export function readUbl(root: XmlElement): Invoice {
  const isCreditNote = root.name === 'CreditNote';
  const typeCode = root.text(`${root.name}TypeCode`) ?? (isCreditNote ? '381' : '380');
  const currency = values.requireCurrency(root, 'DocumentCurrencyCode');
  const totals = root.first('LegalMonetaryTotal');
  const taxes = values.inCurrency(root.all('TaxTotal'), 'TaxAmount', currency);
  const terms = root.texts('PaymentTerms/Note');
  const account = root.first('PaymentMeans/PayeeFinancialAccount');
  values.requireText(root, ...NAMES.map((name) => `${SELLER}/${name}`));

  return {
    syntax: 'UBL',
    profile: root.text('CustomizationID'),
    typeCode,
    kind: isCreditNote ? 'credit-note' : values.kindOf(typeCode),
    number: values.requireText(root, 'ID'),
    date: values.requireDate(root, 'IssueDate'),
    deliveryDate: dateIn(root, 'Delivery/ActualDeliveryDate', 'InvoicePeriod/EndDate'),
    dueDate: dateIn(root, 'DueDate', 'PaymentMeans/PaymentDueDate'),
    currency,
    seller: readParty(root.first(SELLER)),
    buyer: readParty(root.first('AccountingCustomerParty/Party')),
    iban: identifier(account?.text('ID')),
    bic: identifier(account?.text('FinancialInstitutionBranch/ID')),
    lines: root.all(`${root.name}Line`).map(readLine),
    adjustments: root.all('AllowanceCharge').map(readAdjustment),
    vat: (taxes?.all('TaxSubtotal') ?? []).map((part) => ({
      category: part.text('TaxCategory/ID'),
      rate: numberIn(part, 'TaxCategory/Percent') ?? '0',
      base: values.requireAmount(part, 'TaxableAmount'),
      tax: amountIn(part, 'TaxAmount'),
    })),
    net: amountIn(totals, 'TaxExclusiveAmount'),
    tax: amountIn(taxes, 'TaxAmount'),
    gross: values.requireAmount(root, 'LegalMonetaryTotal/TaxInclusiveAmount'),
    prepaid: amountIn(totals, 'PrepaidAmount'),
    rounding: amountIn(totals, 'PayableRoundingAmount'),
    payable: amountIn(totals, 'PayableAmount'),
    discounts: values.discountsIn(terms),
    notes: values.readableNotes([...terms, ...root.texts('Note')]),
  };
}

function readParty(party: XmlElement | undefined): InvoiceParty {
  const address = party?.first('PostalAddress');
  const vat = party?.all('PartyTaxScheme').find((scheme) => scheme.text('TaxScheme/ID') === 'VAT');
  return {
    name: party?.text(...NAMES) ?? '',
    street: address?.text('StreetName'),
    postcode: address?.text('PostalZone'),
    town: address?.text('CityName'),
    country: address?.text('Country/IdentificationCode'),
    vatId: identifier(vat?.text('CompanyID')),
    email: party?.text('Contact/ElectronicMail'),
  };
}

function readLine(line: XmlElement): InvoiceLine {
  return {
    text: line.text('Item/Name', 'Item/Description') ?? '',
    quantity: numberIn(line, 'InvoicedQuantity', 'CreditedQuantity'),
    price: numberIn(line, 'Price/PriceAmount'),
    rate: numberIn(line, 'Item/ClassifiedTaxCategory/Percent'),
    net: amountIn(line, 'LineExtensionAmount'),
  };
}

function readAdjustment(item: XmlElement): InvoiceLine {
  const amount = amountIn(item, 'Amount');
  return {
    text: item.text('AllowanceChargeReason') ?? '',
    rate: numberIn(item, 'TaxCategory/Percent'),
    net: item.text('ChargeIndicator') === 'true' ? amount : amount?.negated(),
  };
}
