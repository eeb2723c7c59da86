import { Money } from '@kontor/domain/money';
import { hasReference } from '@kontor/domain/testing';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { located, refusalOf } from '../testing/index.ts';
import { sepaText, writeCreditTransfer, type CreditTransferOrder, type Transfer } from './index.ts';
import { sepaViolations } from './testing/index.ts';

const TRANSFER: Transfer = {
  endToEndId: 'ER-4711',
  amount: Money.of('19.99'),
  name: 'Müller & Söhne KG',
  iban: 'DE89370400440532013000',
  address: { street: 'Hauptstraße', buildingNumber: '1', town: 'Köln', country: 'DE' },
  remittanceText: 'Rechnung 4711',
};
const SWISS = { ...TRANSFER, iban: 'CH9300762011623852957', bic: 'POFICHBEXXX' };

const ORDER: CreditTransferOrder = {
  profile: 'DE',
  messageId: 'RUN-1',
  createdAt: '2026-03-31T09:30:00Z',
  debtor: {
    name: 'Tischlerei Auer GmbH',
    iban: 'AT611904300234573201',
    address: { town: 'Linz', country: 'AT' },
  },
  executionDate: '2026-04-01',
  isSalary: false,
  transfers: [TRANSFER],
};

function xml(changes: Partial<CreditTransferOrder>): string {
  const text = Buffer.from(writeCreditTransfer({ ...ORDER, ...changes })).toString();
  return text.replace(/>\s+</g, '><');
}

async function faults(changes: Partial<CreditTransferOrder>): Promise<string[]> {
  return located((await refusalOf(() => xml(changes)))?.details ?? []);
}

test.each([
  ['Café Şahin Łódź', 'Cafe Sahin Lodz', 'Cafe Sahin Lodz'],
  ['Gro\u0308ße & Søn', 'Größe & Son', 'Größe & Son'],
  ['5 € „netto“ – a_b', "5 EUR 'netto' - a-b", "5 € 'netto' - a_b"],
  [' a\n\tb 😀', 'a b .', 'a b .'],
])('transliterates %j', (text, german, austrian) => {
  expect([sepaText(text, 'DE'), sepaText(text, 'AT')]).toEqual([german, austrian]);
});

test('states count and sum for the file and for its block', () => {
  const second = { ...TRANSFER, endToEndId: 'ER-4712', amount: Money.of(1200) };
  const file = xml({ transfers: [TRANSFER, second] });
  expect(file).toMatch(/^<\?xml version="1.0" encoding="UTF-8"\?>/);
  expect(file.match(/<NbOfTxs>2<\/NbOfTxs><CtrlSum>1219.99</g)).toHaveLength(2);
  expect(file).toContain('<InstdAmt Ccy="EUR">1200.00</InstdAmt>');
  expect(file.match(/<PmtTpInf>/g)).toHaveLength(1);
});

test('without BICs names no payee bank and marks its own as not provided', () => {
  expect(xml({})).toContain('<DbtrAgt><FinInstnId><Othr><Id>NOTPROVIDED</Id>');
  expect(xml({})).not.toContain('CdtrAgt');
});

test('marks salaries on the block and on each payment', () => {
  expect(xml({ isSalary: true })).toMatch(/<CtgyPurp><Cd>SALA<.*<Purp><Cd>SALA</);
  expect(xml({})).not.toContain('SALA');
});

test('marks urgent, instant and tax payments', () => {
  expect(xml({ speed: 'urgent' })).toContain('<SvcLvl><Cd>URGP<');
  expect(xml({ speed: 'urgent', profile: 'AT' })).toContain('<SvcLvl><Cd>SDVA<');
  expect(xml({ speed: 'instant' })).toContain('<Cd>SEPA</Cd></SvcLvl><LclInstrm><Cd>INST<');
  const tax = xml({ transfers: [{ ...TRANSFER, isTax: true }] });
  expect(tax).toContain('</CdtrAcct><Purp><Cd>TAXS<');
  expect(tax).not.toContain('CtgyPurp');
});

test('cuts a name at 70 characters and escapes what looks like an entity', () => {
  const transfers = [{ ...TRANSFER, name: 'é'.repeat(71), remittanceText: 'A&Co; &amp; <b>' }];
  const file = xml({ profile: 'AT', transfers });
  expect(file).toContain(`<Nm>${'e'.repeat(70)}</Nm>`);
  expect(file).toContain('<Ustrd>A&amp;Co; &amp;amp; &lt;b&gt;</Ustrd>');
});

test("gives the payer's address only for German payments beyond the EEA", async () => {
  expect(xml({ transfers: [SWISS] })).toContain('<TwnNm>Linz</TwnNm>');
  expect(xml({ transfers: [SWISS], profile: 'AT' }) + xml({})).not.toContain('Linz');
  const debtor = { ...ORDER.debtor, address: undefined };
  expect(await faults({ transfers: [SWISS], debtor })).toEqual([
    'debtor address sepa-address-missing',
  ]);
});

test.each<[Partial<Transfer>, string]>([
  [{ iban: 'DE88370400440532013000' }, 'iban sepa-iban-invalid'],
  [{ iban: 'TR330006100519786457841326' }, 'iban sepa-country-outside'],
  [{ iban: SWISS.iban }, 'bic sepa-bic-missing'],
  [{ bic: 'COBA' }, 'bic sepa-bic-invalid'],
  [{ endToEndId: 'ER_1' }, 'endToEndId sepa-id-invalid'],
  [{ endToEndId: 'ER//1' }, 'endToEndId sepa-id-invalid'],
  [{ endToEndId: '1'.repeat(36) }, 'endToEndId sepa-id-invalid'],
  [{ amount: Money.zero }, 'amount sepa-amount-out-of-range'],
  [{ amount: Money.of('1000000000') }, 'amount sepa-amount-out-of-range'],
  [{ name: 'Иванов GmbH' }, 'name sepa-name-invalid'],
  [{ address: { town: ' ', country: 'DE' } }, 'address sepa-address-incomplete'],
  [{ remittanceText: `${'x'.repeat(138)}€` }, 'remittanceText sepa-text-too-long'],
])('refuses a transfer with %j', async (changes, fault) => {
  const transfers = [{ ...TRANSFER, ...changes }];
  expect(await faults({ transfers })).toEqual([`transfers 0 ${fault}`]);
});

test('lists all faults of an order', async () => {
  const order = { messageId: '/1', createdAt: '2026-03-31T09:30:00.000Z', executionDate: '' };
  expect(await faults({ ...order, transfers: [TRANSFER, TRANSFER] })).toEqual([
    'messageId sepa-id-invalid',
    'createdAt sepa-time-invalid',
    'executionDate sepa-date-invalid',
    'transfers 1 endToEndId sepa-id-repeated',
  ]);
  expect(await faults({ transfers: [] })).toEqual(['transfers sepa-no-payments']);
});

describe.skipIf(!hasReference)('against the schemas', () => {
  test.each(['AT', 'DE'] as const)('an ordinary %s file meets all three', async (profile) => {
    expect(await sepaViolations(xml({ profile, isSalary: true }))).toEqual([]);
  });

  test('each schema can object', async () => {
    const broken = xml({}).replace('<PmtMtd>TRF', '<PmtMtd>XXX');
    expect(await sepaViolations(broken)).toHaveLength(3);
  });

  const latin = fc.constantFrom(...Array.from('aZ9 éşłßÄæ&;<>"\'€§_@/\n'));
  const name = fc.oneof(
    fc.string({ unit: latin, maxLength: 90, size: 'max' }).map((text) => `A${text}`),
    fc.constant('é'.repeat(71)),
  );
  const payee = fc.record({
    name,
    amount: fc.oneof(
      fc.constantFrom('0.01', '19.99', '999999999.99').map((amount) => Money.of(amount)),
      fc.integer({ min: 1 }).map((cents) => Money.of(cents).times(1, 100)),
    ),
    bic: fc.constantFrom(undefined, 'COBADEFFXXX', 'COBADEFF'),
    address: fc.option(
      fc.record({
        street: name,
        buildingNumber: name,
        postcode: name,
        town: name,
        country: fc.constant('DE'),
      }),
      { nil: undefined },
    ),
    remittanceText: fc.oneof(
      fc.string({ unit: 'binary', maxLength: 7 }),
      fc.string({ unit: latin, maxLength: 35, size: 'max' }),
      fc.constant('ş'.repeat(140)),
    ),
  });

  const DIALECTS = [
    ['AT', false],
    ['AT', true],
    ['DE', false],
    ['DE', true],
  ] as const;

  test.each(DIALECTS)(
    'every kind of payment meets ISO and %s, older: %s',
    async (profile, olderFormat) => {
      const special = [
        { ...TRANSFER, isTax: true },
        { ...SWISS, endToEndId: '2', reference: 'RF18539007547034' },
      ];
      const payees = await fc.sample(payee, { seed: 6, numRuns: 400 });
      const random = payees.map((one, index) => ({
        ...TRANSFER,
        ...one,
        endToEndId: `E2E/${index}`,
      }));
      const files = [
        xml({ profile, olderFormat, speed: 'urgent', transfers: special }),
        xml({ profile, olderFormat, speed: 'instant', transfers: special }),
        xml({ profile, olderFormat, transfers: [...random, SWISS] }),
      ];
      expect(await sepaViolations(files, ['ISO', profile])).toEqual([]);
    },
  );
});
