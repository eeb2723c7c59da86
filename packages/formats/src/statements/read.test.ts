import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { damaged, refusalOf } from '../testing/index.ts';
import { zip } from '../zip/index.ts';
import { isStatementArchive, readPaymentStatus, readStatements } from './index.ts';
import { exampleCamt, exampleRejection } from './testing/index.ts';

const IBAN = 'AT611904300234573201';
const CAMT = exampleCamt({
  iban: IBAN,
  opening: '-10.00',
  entries: [
    { date: '2026-03-02', amount: '120.00', name: 'Gößl KG', iban: IBAN, text: 'RE 17' },
    { date: '2026-03-03', amount: '-53.00', name: 'Säumig', returnReason: 'AM04' },
    { date: '2026-03-04', amount: '9.00', status: 'PDNG' },
  ],
});
const MT940 = Buffer.from(
  [
    ':20:START',
    ':25:37040044/532013000',
    ':28C:00012/001',
    ':60F:C251230EUR100,',
    ':61:2512310102DR53,00NRTINONREF//B7',
    ':86:109?00RETOURE?20EREF+ZL1-?217MREF+M-4SVWZ+Rechnung 20',
    '26?22-17?31DE89370400440532013000?32Jürgen Grö?33ßl?34906',
    ':61:260102RD5,5NMSCNONREF',
    ':86:999Storno',
    'Entgelt',
    ':62F:C260102EUR52,50',
    '-',
  ].join('\r\n'),
  'latin1',
);

const codeOf = async (bytes: Uint8Array) => (await refusalOf(() => readStatements(bytes)))?.code;
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

test('takes the booked entries of a camt file, and the debtor of a returned debit', () => {
  expect(plain(readStatements(CAMT).statements)).toMatchObject([
    {
      account: IBAN,
      opening: { amount: '-10.00' },
      closing: { amount: '57.00' },
      notBookedCount: 1,
      entries: [
        { amount: '120.00', transactions: [{ name: 'Gößl KG', iban: IBAN, text: 'RE 17' }] },
        { amount: '-53.00', transactions: [{ name: 'Säumig', isReturn: true }] },
      ],
    },
  ]);
});

test('joins the parts of an MT940 text and books across New Year', () => {
  const [statement] = plain(readStatements(MT940).statements);
  expect(statement.number).toBe('12');
  expect(statement.entries).toMatchObject([
    {
      amount: '-53.00',
      bookingDate: '2026-01-02',
      bankReference: 'B7',
      transactions: [
        {
          name: 'Jürgen Größl',
          iban: 'DE89370400440532013000',
          text: 'Rechnung 2026-17',
          endToEndId: 'ZL1-7',
          mandateId: 'M-4',
          returnReason: 'AM04',
        },
      ],
    },
    { amount: '5.50', reversal: true, transactions: [{ text: 'Storno Entgelt' }] },
  ]);
});

test('reads a ZIP file in the order of its names and names what it leaves out', () => {
  const archive = zip([
    { name: '10.sta', content: MT940 },
    { name: '9.xml', content: CAMT },
    { name: 'Auszug.pdf', content: Buffer.from('%PDF-1.7') },
  ]);
  const { statements, warnings } = readStatements(archive);
  expect(isStatementArchive(archive)).toBe(true);
  expect(statements.map(({ source }) => source)).toEqual(['camt.053', 'mt940']);
  expect(warnings.map(({ wording }) => wording.en)).toEqual([
    expect.stringContaining('Auszug.pdf'),
  ]);
});

test('refuses files that break off', async () => {
  const archive = zip([{ name: 'a.xml', content: CAMT }]);
  expect(await codeOf(CAMT.subarray(0, -40))).toBe('xml-malformed');
  expect(await codeOf(MT940.subarray(0, -30))).toBe('mt940-incomplete');
  expect(await codeOf(archive.subarray(0, -30))).toBe('archive-damaged');
});

test('refuses a ZIP file that unpacks past the limit', async () => {
  const archive = zip([{ name: 'a.xml', content: CAMT }]);
  archive.writeUInt32LE(2 ** 30, archive.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  expect(await codeOf(archive)).toBe('file-too-large');
});

test.each([
  ['camt', CAMT, readStatements],
  ['MT940', MT940, readStatements],
  ['ZIP', zip([{ name: 'a.sta', content: MT940 }]), readStatements],
  [
    'pain.002',
    exampleRejection('M', '2026-03-02', [{ endToEndId: 'E', reason: 'AC01' }]),
    readPaymentStatus,
  ],
])('answers a damaged %s file with a result or a worded error', async (_name, file, read) => {
  const answers = fc.asyncProperty(damaged(file), async (bytes) => {
    const refusal = await refusalOf(() => read(bytes));
    expect(refusal?.wording.de ?? 'read').not.toBe('');
  });
  await fc.assert(answers, { seed: 940, numRuns: 400 });
});
