import { sumOfParts, type Invoice } from '@kontor/domain/exchange';
import { decimal } from '@kontor/domain/money';
import { hasReference, readReference } from '@kontor/domain/testing';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { damaged, refusalOf } from '../testing/index.ts';
import { mayBeInvoice, readInvoice } from './index.ts';

const twoDecimals = (rate: string) => decimal(rate).toFixed(2);

function summary(invoice: Invoice, attachment: string | undefined) {
  const vat = invoice.vat.map(({ rate, ...rest }) => ({ ...rest, rate: twoDecimals(rate) }));
  // The reference adds up every base, a levy's too.
  const plain = { ...invoice, vat: vat.map((part) => ({ ...part, isLevy: false })) };
  const figures = {
    ...invoice,
    attachment,
    namespace: invoice.profile,
    documentType: invoice.typeCode,
    issueDate: invoice.date,
    seller: invoice.seller.name,
    lineCount: invoice.lines.length,
    iban: invoice.iban,
    tax: invoice.tax ?? '0.00',
    vat,
    cashDiscountTerms: invoice.discounts.map(
      ({ days, percent }) => `#SKONTO#TAGE=${days}#PROZENT=${twoDecimals(percent)}#`,
    ),
    addsUp: sumOfParts(plain).equals(invoice.gross),
  };
  return JSON.parse(JSON.stringify(figures, (_key, value) => value ?? null));
}

describe.skipIf(!hasReference)('the reference invoices', () => {
  test.each(['xrechnung-ubl', 'xrechnung-cii', 'zugferd', 'ebinterface'])(
    'of %s give their expected figures',
    async (folder) => {
      const read = (name: string) => readReference(`formats/${folder}/${name}`);
      const expected = Object.entries<object>(JSON.parse(read('expected.json').toString()));
      expect(expected.length).toBeGreaterThan(4);
      for (const [name, figures] of expected) {
        const { invoice, attachment } = await readInvoice(read(name));
        expect(mayBeInvoice(read(name)), name).toBe(true);
        expect(summary(invoice, attachment), name).toMatchObject(figures);
      }
    },
  );

  test('an advertising levy among the VAT does not count its base twice', async () => {
    const { invoice } = await readInvoice(readReference('formats/ebinterface/v61-full.xml'));
    expect(sumOfParts(invoice).toString()).toBe('1560.37');
  });

  test.each(['xrechnung-cii/01.10a.xml', 'ebinterface/v50.xml', 'ebinterface/v40-a.xml'])(
    'a damaged %s gives an invoice or a worded error',
    async (name) => {
      const reads = fc.asyncProperty(damaged(readReference(`formats/${name}`)), async (bytes) => {
        expect((await refusalOf(() => readInvoice(bytes)))?.wording.de).not.toBe('');
      });
      await fc.assert(reads, { seed: 10, numRuns: 150 });
    },
  );
});
