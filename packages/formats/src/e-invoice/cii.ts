// UN/CEFACT Cross Industry Invoice: XRechnung, ZUGFeRD and Factur-X. Where two paths are named,
// the second is ZUGFeRD 1's.

import type { CashDiscount, Invoice, InvoiceLine, InvoiceParty } from '@kontor/domain/exchange';
import type { XmlElement } from '../xml/index.ts';
import * as values from './values.ts';

const { amountIn, dateIn, numberIn, identifier } = values;
const RATE = ['RateApplicablePercent', 'ApplicablePercent'];
const GUIDELINE = 'GuidelineSpecifiedDocumentContextParameter/ID';

export function readCii(root: XmlElement): Invoice {
  // Where a part is missing, its parent stands in, so that the refusal names the value.
  const head = root.first('ExchangedDocument', 'HeaderExchangedDocument') ?? root;
  const trade =
    root.first('SupplyChainTradeTransaction', 'SpecifiedSupplyChainTradeTransaction') ?? root;
  const part = (name: string): XmlElement =>
    trade.first(`ApplicableHeaderTrade${name}`, `ApplicableSupplyChainTrade${name}`) ?? trade;
  const [agreement, settlement] = [part('Agreement'), part('Settlement')];
  const totals =
    settlement.first(
      'SpecifiedTradeSettlementHeaderMonetarySummation',
      'SpecifiedTradeSettlementMonetarySummation',
    ) ?? settlement;
  const currency = values.requireCurrency(settlement, 'InvoiceCurrencyCode');
  const typeCode = values.requireText(head, 'TypeCode');
  const terms = settlement.texts('SpecifiedTradePaymentTerms/Description');
  const means = settlement
    .all('SpecifiedTradeSettlementPaymentMeans')
    .find((item) => item.first('PayeePartyCreditorFinancialAccount/IBANID'));
  values.requireText(agreement, 'SellerTradeParty/Name');

  return {
    syntax: root.name === 'CrossIndustryInvoice' ? 'CII' : 'ZUGFeRD1',
    profile: root.text(
      `ExchangedDocumentContext/${GUIDELINE}`,
      `SpecifiedExchangedDocumentContext/${GUIDELINE}`,
    ),
    typeCode,
    kind: values.kindOf(typeCode),
    number: values.requireText(head, 'ID'),
    date: values.requireDate(head, 'IssueDateTime/DateTimeString'),
    deliveryDate:
      dateIn(
        part('Delivery'),
        'ActualDeliverySupplyChainEvent/OccurrenceDateTime/DateTimeString',
      ) ?? dateIn(settlement, 'BillingSpecifiedPeriod/EndDateTime/DateTimeString'),
    dueDate: dateIn(settlement, 'SpecifiedTradePaymentTerms/DueDateDateTime/DateTimeString'),
    currency,
    seller: readParty(agreement.first('SellerTradeParty')),
    buyer: readParty(agreement.first('BuyerTradeParty')),
    iban: identifier(means?.text('PayeePartyCreditorFinancialAccount/IBANID')),
    bic: identifier(means?.text('PayeeSpecifiedCreditorFinancialInstitution/BICID')),
    lines: trade.all('IncludedSupplyChainTradeLineItem').map(readLine),
    adjustments: settlement.all('SpecifiedTradeAllowanceCharge').map(readAdjustment),
    vat: settlement.all('ApplicableTradeTax').map((tax) => ({
      category: tax.text('CategoryCode'),
      rate: numberIn(tax, ...RATE) ?? '0',
      base: values.requireAmount(tax, 'BasisAmount'),
      tax: amountIn(tax, 'CalculatedAmount'),
    })),
    net: amountIn(totals, 'TaxBasisTotalAmount'),
    tax: values.ownAmount(values.inCurrency(totals.all('TaxTotalAmount'), '', currency)),
    gross: values.requireAmount(totals, 'GrandTotalAmount'),
    prepaid: amountIn(totals, 'TotalPrepaidAmount'),
    rounding: amountIn(totals, 'RoundingAmount'),
    payable: amountIn(totals, 'DuePayableAmount'),
    discounts: [...values.discountsIn(terms), ...readDiscounts(settlement)],
    notes: values.readableNotes([...terms, ...head.texts('IncludedNote/Content')]),
  };
}

function readParty(party: XmlElement | undefined): InvoiceParty {
  const address = party?.first('PostalTradeAddress');
  const ids = party?.all('SpecifiedTaxRegistration/ID');
  return {
    name: party?.text('Name') ?? '',
    street: address?.text('LineOne'),
    postcode: address?.text('PostcodeCode'),
    town: address?.text('CityName'),
    country: address?.text('CountryID'),
    vatId: identifier(ids?.find(({ attributes }) => attributes.schemeID === 'VA')?.content),
    email: party?.text('DefinedTradeContact/EmailURIUniversalCommunication/URIID'),
  };
}

function readLine(line: XmlElement): InvoiceLine {
  const part = (name: string): XmlElement | undefined =>
    line.first(`SpecifiedLineTrade${name}`, `SpecifiedSupplyChainTrade${name}`);
  return {
    text: line.text('SpecifiedTradeProduct/Name') ?? '',
    quantity: numberIn(part('Delivery'), 'BilledQuantity'),
    price: numberIn(part('Agreement'), 'NetPriceProductTradePrice/ChargeAmount'),
    rate: numberIn(part('Settlement')?.first('ApplicableTradeTax'), ...RATE),
    net: amountIn(
      part('Settlement'),
      'SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount',
      'SpecifiedTradeSettlementMonetarySummation/LineTotalAmount',
    ),
  };
}

function readAdjustment(item: XmlElement): InvoiceLine {
  const amount = amountIn(item, 'ActualAmount');
  return {
    text: item.text('Reason') ?? '',
    rate: numberIn(item.first('CategoryTradeTax'), ...RATE),
    net: item.text('ChargeIndicator/Indicator') === 'true' ? amount : amount?.negated(),
  };
}

/** Only the extended profile has elements for them. */
function readDiscounts(settlement: XmlElement): CashDiscount[] {
  const all = settlement.all('SpecifiedTradePaymentTerms/ApplicableTradePaymentDiscountTerms');
  return all.flatMap((terms) => {
    const days = numberIn(terms, 'BasisPeriodMeasure');
    const percent = numberIn(terms, 'CalculationPercent');
    return days && percent ? { days: Number(days), percent } : [];
  });
}
