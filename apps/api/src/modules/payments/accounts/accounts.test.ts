import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';
import { collectingBooks, IBANS } from '../testing/index.ts';

const office = await sharedOffice();
const newBooks = async () => collectingBooks(await office.newCompany());
const table = (...lines: string[]) => Buffer.from(lines.join('\r\n'));

test('many mandates change together or not at all, and an ID is unique in any case', async () => {
  const { books, auer, berger, accountOf } = await newBooks();
  const changes = (mandateId: string) => ({
    accounts: [
      { id: auer.id, version: 2, scheme: 'B2B' },
      { id: berger.id, version: 2, mandateId },
    ],
  });
  const { errors } = await books.refusal('PATCH', '/partner-bank-accounts', changes('m-1'));
  expect(errors).toMatchObject([{ path: 'accounts.1.mandateId' }]);
  expect(await accountOf(auer)).toMatchObject({ scheme: 'CORE' });

  await books.patch('/partner-bank-accounts', changes('M-9'));
  expect(await accountOf(auer)).toMatchObject({ scheme: 'B2B' });
  expect((await books.refusal('PATCH', '/partner-bank-accounts', changes('M-9'))).status).toBe(409);
  const { items: history } = await books.get(
    `/changes?subject=partner-bank-account&key=${berger.id}`,
  );
  expect(history[0].fields).toMatchObject([{ before: 'M-2', after: 'M-9' }]);
});

test("a partner's first IBAN fills its main account", async () => {
  const { books, czerny } = await newBooks();
  const account = await books.post('/partner-bank-accounts', {
    partner: '200003',
    iban: IBANS.other,
  });
  expect(account).toMatchObject({ id: czerny.id, isMain: true });
  expect(await books.get(`/partners/${czerny.id}`)).toMatchObject({ iban: IBANS.other });
});

test('a further account stands in for an inactive one, and can be removed until then', async () => {
  const { books, auer, change, sell, collect } = await newBooks();
  const account = {
    partner: '200001',
    iban: IBANS.other,
    mandateId: 'M-3',
    signedOn: '2026-02-01',
  };
  await books.delete(
    `/partner-bank-accounts/${(await books.post('/partner-bank-accounts', account)).id}`,
  );
  const { id } = await books.post('/partner-bank-accounts', account);
  await change(auer, { active: false });
  await sell('200001', 'A1');

  expect((await collect()).payments).toMatchObject([{ iban: IBANS.other }]);
  expect((await books.refusal('DELETE', `/partner-bank-accounts/${id}`)).code).toBe(
    'partner-bank-account-used',
  );
  const form = await books.download(`/partner-bank-accounts/${id}/mandate-form`);
  expect(form.toString('latin1', 0, 4)).toBe('%PDF');
});

test('a table adds accounts and updates mandates, or names its faulty rows', async () => {
  const { books } = await newBooks();
  const head = 'Konto;IBAN;Mandats-ID;Typ;Unterzeichnung';
  const good = [
    `200001;${IBANS.auer};A-7;COR1;01.02.2026`,
    `200003;${IBANS.other};C-1;B2B;02.02.2026`,
    `200003;${IBANS.own};;;`,
  ];
  const missing = '/reports/partner-bank-accounts?show=missing';
  expect((await books.get(missing)).rows).toMatchObject([{ partner: '200003' }]);

  const bad = ['200002;DE02120300000000202052;;;', `299999;${IBANS.other};;;`];
  const { problem } = await books.job('/imports', table(head, ...good, ...bad));
  expect(problem?.errors.map(({ path }) => path)).toEqual(['5.iban', '6.partner']);

  await books.run('/imports', table(head, ...good));
  expect((await books.get('/partner-bank-accounts')).items).toMatchObject([
    { mandateId: 'A-7', scheme: 'CORE', signedOn: '2026-02-01' },
    { mandateId: 'M-2' },
    { mandateId: 'C-1', scheme: 'B2B', iban: IBANS.other, isMain: true },
    { mandateId: null, iban: IBANS.own, isMain: false },
  ]);
  expect((await books.get(missing)).rows).toEqual([]);
});

test("a bank directory brings the partners' BICs up to date", async () => {
  const { books, auer, change } = await newBooks();
  await books.post('/partner-bank-accounts', {
    partner: '200002',
    iban: IBANS.other,
    bic: 'ALTEDEFF',
  });
  const german = table(
    'Bankleitzahl;Merkmal;Bezeichnung;PLZ;Ort;Kurzbezeichnung;PAN;BIC',
    '37040044;2;Zweite Bank;50667;Köln;Zweite;;',
    '37040044;1;Zweite Bank;50447;Köln;Zweite;;ZWEIDEFFXXX',
    '12030000;1;Erste Bank;10117;Berlin;Erste;;ERSTDEB1001',
    '10000000;1;Dritte Bank;10591;Berlin;Dritte;;DRITDEFF100',
  );
  expect(await books.run('/imports', german)).toMatchObject({
    format: 'bank-directory',
    importedCount: 3,
  });
  await books.run(
    '/imports',
    table(
      'Ein Hinweis des Herausgebers',
      '',
      'Abfrage vom 28.10.2026',
      'Kennzeichen;Identnummer;Bankleitzahl;Institutsart;Sektor;Firmenbuchnummer;Bankenname;Straße;PLZ;Ort;Postadresse / Straße;Postadresse / PLZ;Postadresse / Ort;Postfach;Bundesland;Telefon;Fax;E-Mail;SWIFT-Code;Homepage;Gründungsdatum;LEI',
      'Hauptanstalt;1;32000;KI;;;Landesbank;Weg 1;1020;Wien;;;;;Wien;;;;LANDATWW;;;',
    ),
  );
  const { items } = await books.get('/partner-bank-accounts');
  expect(items.map(({ bic }) => bic)).toEqual(['LANDATWW', 'ERSTDEB1001', 'ZWEIDEFFXXX', null]);

  // The directory is kept, so a new IBAN brings its BIC, and the former bank's does not stay.
  expect(await change(auer, { iban: IBANS.other })).toMatchObject({
    bic: 'ZWEIDEFFXXX',
    bankName: 'Zweite Bank',
  });
  expect(await change(auer, { iban: IBANS.own })).toMatchObject({ bic: null, bankName: null });
  expect(await books.get(`/partners/${auer.id}`)).toMatchObject({ iban: IBANS.own, bic: null });
});

test('the readiness check names what is missing, and a creditor ID is checked', async () => {
  const { books, bank, auer, berger, change, configure } = await newBooks();
  await change(auer, { signedOn: null });
  await change(berger, { active: false });
  await configure({
    banks: [{ bankId: bank.id, olderFormat: false, leadDays: 2, collects: true }],
  });
  const { items } = await books.get('/debit-readiness');
  expect(items.filter(({ done }) => !done).map(({ key }) => key)).toEqual([
    'notice',
    'mandates',
    `mandate-${auer.id}`,
  ]);

  const wrong = { creditorId: 'DE97ZZZ09999999999', version: 3 };
  const { errors } = await books.refusal('PATCH', '/payment-settings', wrong);
  expect(errors).toMatchObject([{ path: 'creditorId', code: 'creditor-id-invalid' }]);
});
