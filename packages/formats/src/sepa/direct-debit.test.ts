import { Money } from '@kontor/domain/money';
import { SEQUENCES } from '@kontor/domain/payments';
import { hasReference } from '@kontor/domain/testing';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { located, refusalOf } from '../testing/index.ts';
import { writeDirectDebit, type Debit, type DirectDebitOrder } from './index.ts';
import { sepaViolations } from './testing/index.ts';

const DEBIT: Debit = {
  endToEndId: 'AR-1',
  amount: Money.of('19.99'),
  name: 'Müller & Söhne KG',
  iban: 'DE89370400440532013000',
  mandateId: '200001-1',
  signedOn: '2026-01-15',
  sequence: 'FRST',
  remittanceText: 'Rechnung 1',
};
const SWISS = { ...DEBIT, iban: 'CH9300762011623852957', bic: 'POFICHBEXXX' };

const ORDER: DirectDebitOrder = {
  profile: 'DE',
  messageId: 'RUN-1',
  createdAt: '2026-03-31T09:30:00Z',
  executionDate: '2026-04-07',
  creditor: { name: 'Tischlerei Auer GmbH', iban: 'AT611904300234573201' },
  creditorId: 'DE98ZZZ09999999999',
  scheme: 'CORE',
  debits: [DEBIT],
};

function xml(changes: Partial<DirectDebitOrder>): string {
  const text = Buffer.from(writeDirectDebit({ ...ORDER, ...changes })).toString();
  return text.replace(/>\s+</g, '><');
}

test('gives each sequence a block with its own count, sum and payment type', () => {
  const recurring = { ...DEBIT, sequence: 'RCUR', amount: Money.of(100) } as const;
  const debits = [{ ...recurring, endToEndId: '2' }, DEBIT, { ...recurring, endToEndId: '3' }];
  const file = xml({ debits });
  expect(file.match(/(?<=<(MsgId|PmtInfId|NbOfTxs|CtrlSum|SeqTp)>)[^<]+/g)?.join(' ')).toBe(
    'RUN-1 3 219.99 RUN-1-FRST 1 19.99 FRST RUN-1-RCUR 2 200.00 RCUR',
  );
  expect(file.match(/<PmtTpInf>/g)).toHaveLength(2);
  expect(file).toContain('<DbtrAgt><FinInstnId><Othr><Id>NOTPROVIDED<');
  expect(file).not.toContain('Amdmnt');
});

test('reports a new account as SMNDA, and a former mandate ID by name', () => {
  const file = xml({ debits: [{ ...DEBIT, amendment: { mandateId: 'A', accountChanged: true } }] });
  expect(file).toContain(
    '<AmdmntInd>true</AmdmntInd><AmdmntInfDtls><OrgnlMndtId>A</OrgnlMndtId><OrgnlDbtrAcct><Id><Othr><Id>SMNDA</Id></Othr></Id></OrgnlDbtrAcct></AmdmntInfDtls>',
  );
});

test('a structured reference replaces the text', () => {
  const file = xml({ debits: [{ ...DEBIT, reference: 'RF18539007547034' }] });
  expect(file).toContain('<Ref>RF18539007547034</Ref>');
  expect(file).not.toContain('Ustrd');
});

test.each<[Partial<DirectDebitOrder>, string]>([
  [{ creditorId: 'DE97ZZZ09999999999' }, 'creditorId sepa-creditor-id-invalid'],
  [{ messageId: 'M'.repeat(31) }, 'messageId sepa-id-invalid'],
  [{ debits: [] }, 'debits sepa-no-payments'],
  [{ debits: [DEBIT, DEBIT] }, 'debits 1 endToEndId sepa-id-repeated'],
  [{ debits: [{ ...DEBIT, mandateId: 'M_1' }] }, 'debits 0 mandateId sepa-id-invalid'],
  [{ debits: [{ ...DEBIT, signedOn: '2026-04-08' }] }, 'debits 0 signedOn sepa-signature-invalid'],
  [{ debits: [SWISS] }, 'debits 0 address sepa-address-missing'],
])('refuses an order with %j', async (changes, fault) => {
  expect(located((await refusalOf(() => xml(changes)))?.details ?? [])).toEqual([fault]);
});

describe.skipIf(!hasReference)('against the schemas', () => {
  const latin = fc.constantFrom(...Array.from('aZ9 éşłßÄæ&;<>"\'€§_@/\n'));
  const name = fc.oneof(
    fc.string({ unit: latin, maxLength: 90, size: 'max' }).map((text) => `A${text}`),
    fc.constant('é'.repeat(71)),
  );
  const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
    fc.option(value, { nil: undefined, freq: 2 });
  const debtor = fc.record({
    name,
    ultimateDebtor: sometimes(name),
    amount: fc.constantFrom('0.01', '19.99', '999999999.99').map((amount) => Money.of(amount)),
    bic: fc.constantFrom(undefined, 'COBADEFFXXX', 'COBADEFF'),
    sequence: fc.constantFrom(...SEQUENCES),
    address: sometimes(fc.record({ street: name, town: name, country: fc.constant('DE') })),
    remittanceText: fc.string({ unit: latin, maxLength: 35, size: 'max' }),
    reference: sometimes(fc.constant('RF18539007547034')),
    amendment: sometimes(
      fc.record({
        mandateId: sometimes(fc.constant('ALT/1')),
        creditorId: sometimes(fc.constant('AT61ZZZ01234567890')),
        creditorName: sometimes(name),
        accountChanged: fc.constant(true),
      }),
    ),
  });

  test.each([
    ['AT', false, 'CORE'],
    ['AT', true, 'B2B'],
    ['DE', false, 'B2B'],
    ['DE', true, 'CORE'],
  ] as const)('random debtors meet ISO and %s, older: %s', async (profile, olderFormat, scheme) => {
    const debtors = await fc.sample(debtor, { seed: 8, numRuns: 300 });
    const debits = debtors.map((random, index) => ({
      ...DEBIT,
      ...random,
      endToEndId: `E/${index}`,
    }));
    const file = writeDirectDebit({ ...ORDER, profile, olderFormat, scheme, debits });
    expect(await sepaViolations(file, ['ISO', profile])).toEqual([]);
  });

  test('each schema can object', async () => {
    expect(await sepaViolations(xml({}).replace('<PmtMtd>DD', '<PmtMtd>XX'))).toHaveLength(3);
  });
});
