import { hasReference, readReference } from '@kontor/domain/testing';
import { exampleCamt, type ExampleEntry } from '@kontor/formats/statements/testing';
import { zip } from '@kontor/formats/zip';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();
const IBAN = 'AT611904300234573201';
const OTHER = 'DE89370400440532013000';
const rent = { date: '2026-03-02', amount: '50.00', name: 'Auer', iban: OTHER, text: 'Miete' };

async function newBooks() {
  const books = await office.newCompany();
  const bank = await books.post('/banks', { name: 'Giro', iban: IBAN });
  const lines = async () => {
    const { items } = await books.get(`/bank-line-proposals?bankId=${bank.id}`);
    return items.map(({ bookingDate, amount, text }) => `${bookingDate} ${amount} ${text}`);
  };
  return { books, bank, lines };
}

const camt = (opening: string, ...entries: ExampleEntry[]) =>
  exampleCamt({ iban: IBAN, opening, entries });
const codesOf = (findings: { code: string }[]) => findings.map(({ code }) => code);

test('a batch is split, twins both stay, and importing again adds nothing', async () => {
  const { books, lines } = await newBooks();
  const parts = [
    { amount: '-3.50', text: 'A' },
    { amount: '-2.50', text: 'B' },
  ];
  const file = camt('0.00', rent, rent, { date: '2026-03-03', amount: '-6.00', parts });
  await books.run('/imports', file);
  expect((await books.job('/imports', file)).problem?.code).toBe('import-nothing-new');

  const sameDays =
    ':20:X\n:25://AT19043/00234573201/EUR\n:60F:C260302EUR100,\n:61:260303D6,NMSCNONREF\n:86:999Sammler\n:61:260304C1,NMSCNONREF\n:86:999Zinsen\n:62F:C260304EUR95,';
  const archive = zip([
    { name: '1.xml', content: file },
    { name: '2.sta', content: Buffer.from(sameDays) },
  ]);
  expect(await books.run('/imports', archive)).toMatchObject({
    importedCount: 1,
    unchangedCount: 4,
  });
  expect(await lines()).toEqual([
    '2026-03-02 50.00 Miete',
    '2026-03-02 50.00 Miete',
    '2026-03-03 -3.50 A',
    '2026-03-03 -2.50 B',
    '2026-03-04 1.00 Zinsen',
  ]);
});

test('gaps within a statement and between two are reported until they are filled', async () => {
  const { books } = await newBooks();
  await books.run('/imports', camt('0.00', rent));
  const third = exampleCamt({
    iban: IBAN,
    opening: '100.00',
    closing: '160.00',
    entries: [{ ...rent, date: '2026-03-04' }],
  });
  const { warnings } = await books.post('/imports/preview', third);
  expect(codesOf(warnings)).toEqual(['statement-missing-before', 'statement-gap']);

  await books.run('/imports', third);
  const gaps = async () =>
    (await books.get('/bank-statements')).items.map(({ gapBefore, gap }) => `${gapBefore} ${gap}`);
  expect(await gaps()).toEqual(['50.00 10.00', '0.00 0.00']);
  await books.run('/imports', camt('50.00', { ...rent, date: '2026-03-03' }));
  expect(await gaps()).toEqual(['0.00 0.00', '0.00 10.00', '0.00 0.00']);
});

test('a foreign or damaged statement imports nothing', async () => {
  const { books, lines } = await newBooks();
  const own = camt('0.00', rent).toString();
  const files = {
    'statement-of-other-account': exampleCamt({ iban: OTHER, entries: [rent] }),
    'statement-of-other-currency': own.replaceAll('EUR', 'CHF'),
    'xml-malformed': own.slice(0, -60),
    'xml-doctype': own.replace('?>', '?><!DOCTYPE d [<!ENTITY e "x">]>'),
  };
  for (const [code, file] of Object.entries(files)) {
    expect((await books.job('/imports', Buffer.from(file))).problem?.code).toBe(code);
  }
  expect(await lines()).toEqual([]);
});

test("a bank's CSV is known by its headings, and its pending rows wait", async () => {
  const { books, lines } = await newBooks();
  const csv = [
    'Auftragskonto;Buchungstag;Verwendungszweck;Betrag;Waehrung;Info',
    `${IBAN};14.03.26;Später;-5,00;EUR;Umsatz vorgemerkt`,
    `${IBAN};13.03.26;Büro;-1.234,50;EUR;Umsatz gebucht`,
  ];
  await books.run('/imports', Buffer.from(csv.join('\r\n'), 'latin1'));
  expect(await lines()).toEqual(['2026-03-13 -1234.50 Büro']);
});

test.each([
  [
    'its own headings',
    'Tag;Info zur Zahlung;Wert\n',
    'bookingDate:Tag|text:Info zur Zahlung|amount:Wert',
  ],
  ['no headings', '', 'bookingDate:%231|text:%232|amount:%233'],
])('a CSV with %s is mapped once', async (_name, header, columns) => {
  const { books, lines } = await newBooks();
  const march = Buffer.from(`${header}13.03.2026;"Miete; Garage";50,00\n14.03.2026;Spesen;-2,10`);
  expect((await books.refusal('POST', '/imports', march)).code).toBe('import-file-unknown');
  const { headings } = await books.post('/import-formats/bank-table/match', march);
  expect(headings.map(({ example }) => example)).toEqual(['13.03.2026', 'Miete; Garage', '50,00']);

  const wrong = await books.refusal('POST', '/imports?format=bank-table&columns=amount:Nix', march);
  expect(wrong.code).toBe('import-heading-missing');
  await books.run(`/imports?format=bank-table&columns=${columns}`, march);
  await books.run('/imports', Buffer.from(`${header}15.04.2026;Zinsen;0,12`));
  expect(await lines()).toEqual([
    '2026-03-13 50.00 Miete; Garage',
    '2026-03-14 -2.10 Spesen',
    '2026-04-15 0.12 Zinsen',
  ]);
});

test('with several banks, a table that names none needs the choice', async () => {
  const { books, bank, lines } = await newBooks();
  await books.post('/accounts', { number: '2815', name: 'Spar', kind: 'money', type: 'asset' });
  await books.post('/banks', { name: 'Spar', iban: OTHER, account: '2815' });
  const csv = Buffer.from('Buchungstag;Betrag\n13.03.2026;5,00');
  const preview = await books.post('/imports/preview', csv);
  expect(codesOf(preview.obstacles)).toEqual(['statement-bank-unclear']);
  expect(preview.decisions.banks).toHaveLength(2);
  await books.run(`/imports?bankId=${bank.id}`, csv);
  expect(await lines()).toHaveLength(1);
});

test.skipIf(!hasReference)('an inspection shows statements and payment status', async () => {
  const inspect = (file: string) =>
    office.admin.post('/file-inspections', readReference(`formats/${file}`));
  expect((await inspect('mt940/de-february-30.sta')).statements).toEqual([
    {
      account: '12345678/1020304050',
      currency: 'EUR',
      opening: '1200.00',
      closing: '1194.00',
      entries: [{ amount: '-6.00', bookingDate: '2016-03-01' }],
    },
  ]);
  const { paymentStatus, warnings } = await inspect('pain002/status-v10-a.xml');
  expect(paymentStatus.transactions).toMatchObject([{ status: 'RVNM' }]);
  expect(codesOf(warnings)).toEqual(['status-payee-doubted']);
});
