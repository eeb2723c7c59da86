// An ebInterface invoice from a known supplier, waiting to be booked.

import { readInvoice } from '@kontor/formats/e-invoice';
import { findPartners, getCompany } from '#modules/companies';
import { storeInvoice } from '#modules/exchange';
import { LAST_MONTH, type Chapter } from './chapter.ts';

const SUPPLIER = '300002';

const ITEMS = [
  ['Topfscharnier 110°, gedämpft', '200', '3.45', '690.00'],
  ['Vollauszug 500 mm, Paar', '40', '18.90', '756.00'],
  ['Möbelgriff Edelstahl 160 mm', '60', '4.20', '252.00'],
].map(
  ([text, quantity, price, amount]) => `
    <ListLineItem>
      <Description>${text}</Description>
      <Quantity Unit="C62">${quantity}</Quantity>
      <UnitPrice>${price}</UnitPrice>
      <TaxItem>
        <TaxableAmount>${amount}</TaxableAmount><TaxPercent TaxCategoryCode="S">20</TaxPercent>
      </TaxItem>
      <LineItemAmount>${amount}</LineItemAmount>
    </ListLineItem>`,
);

type Party = Record<'name' | 'street' | 'town' | 'postcode' | 'vatId', string | null>;

const partyXml = ({ name, street, town, postcode, vatId }: Party): string => `
  <VATIdentificationNumber>${vatId ?? '00000000'}</VATIdentificationNumber>
  <Address>
    <Name>${name}</Name><Street>${street}</Street><Town>${town}</Town><ZIP>${postcode}</ZIP>
    <Country CountryCode="AT">Österreich</Country>
  </Address>`;

export const eInvoiceChapter: Chapter = {
  async end(context) {
    const [supplier] = await findPartners(context, { number: SUPPLIER });
    if (!supplier) throw new Error(`The sample has no supplier ${SUPPLIER}`);
    const content = Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>
      <Invoice xmlns="http://www.ebinterface.at/schema/6p1/" GeneratingSystem="Kontor"
          DocumentType="Invoice" InvoiceCurrency="EUR" Language="de">
        <InvoiceNumber>R-26-1187</InvoiceNumber>
        <InvoiceDate>${LAST_MONTH}-27</InvoiceDate>
        <Delivery><Date>${LAST_MONTH}-25</Date></Delivery>
        <Biller>${partyXml(supplier)}</Biller>
        <InvoiceRecipient>${partyXml(await getCompany(context))}</InvoiceRecipient>
        <Details><ItemList>${ITEMS.join('')}</ItemList></Details>
        <Tax><TaxItem>
          <TaxableAmount>1698.00</TaxableAmount><TaxPercent TaxCategoryCode="S">20</TaxPercent>
          <TaxAmount>339.60</TaxAmount>
        </TaxItem></Tax>
        <TotalGrossAmount>2037.60</TotalGrossAmount>
        <PayableAmount>2037.60</PayableAmount>
        <PaymentMethod><UniversalBankTransaction>
          <BeneficiaryAccount><IBAN>${supplier.iban}</IBAN></BeneficiaryAccount>
        </UniversalBankTransaction></PaymentMethod>
        <PaymentConditions>
          <DueDate>2026-12-27</DueDate>
          <Discount><PaymentDate>2026-12-11</PaymentDate><Percentage>2</Percentage></Discount>
        </PaymentConditions>
      </Invoice>`);
    const { invoice } = await readInvoice(content);
    await storeInvoice(context, invoice, { name: 'R-26-1187.xml', content });
  },
};
