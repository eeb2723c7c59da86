// A small XRechnung for tests: 100.00 at 20 % with a tax that was rounded down, and 50.00 at 10 %.

const USUAL = {
  root: 'Invoice',
  number: 'RE-4711',
  vatId: 'ATU00000006',
  iban: 'AT611904300234573201',
  gross: '174.99',
  vat: [
    ['S', '20', '100.00', '19.99'],
    ['S', '10', '50.00', '5.00'],
  ],
};

export function ublInvoice(changes: Partial<typeof USUAL> = {}): Buffer {
  const { root, number, vatId, iban, gross, vat } = { ...USUAL, ...changes };
  const subtotals = vat.map(
    ([category, rate, base, tax]) => `
      <TaxSubtotal>
        <TaxableAmount>${base}</TaxableAmount><TaxAmount>${tax}</TaxAmount>
        <TaxCategory><ID>${category}</ID><Percent>${rate}</Percent></TaxCategory>
      </TaxSubtotal>`,
  );
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>
    <${root} xmlns="urn:oasis:names:specification:ubl:schema:xsd:${root}-2">
      <ID>${number}</ID><IssueDate>2026-03-02</IssueDate><DueDate>2026-04-01</DueDate>
      <DocumentCurrencyCode>EUR</DocumentCurrencyCode>
      <AccountingSupplierParty><Party>
        <PostalAddress><CityName>Wels</CityName></PostalAddress>
        <PartyTaxScheme><CompanyID>${vatId}</CompanyID><TaxScheme><ID>VAT</ID></TaxScheme></PartyTaxScheme>
        <PartyLegalEntity><RegistrationName>Büro Höller GmbH</RegistrationName></PartyLegalEntity>
      </Party></AccountingSupplierParty>
      <PaymentMeans><PayeeFinancialAccount><ID>${iban}</ID></PayeeFinancialAccount></PaymentMeans>
      <PaymentTerms><Note>#SKONTO#TAGE=10#PROZENT=2.00#</Note></PaymentTerms>
      <TaxTotal>${subtotals.join('')}</TaxTotal>
      <LegalMonetaryTotal><TaxInclusiveAmount>${gross}</TaxInclusiveAmount></LegalMonetaryTotal>
      <${root}Line><LineExtensionAmount>150.00</LineExtensionAmount><Item><Name>Papier und Fachbücher</Name></Item></${root}Line>
    </${root}>`);
}
