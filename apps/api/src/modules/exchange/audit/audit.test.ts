import { hasReference, readReference } from '@kontor/domain/testing';
import { dtdViolations } from '@kontor/formats/testing';
import { readXml } from '@kontor/formats/xml';
import { unzip } from '@kontor/formats/zip';
import { expect, test } from 'vitest';
import { sharedOffice } from '#testing';

const office = await sharedOffice();
const company = await office.newCompany();
await company.post('/partners', { number: '200001', kind: 'customer', name: '=Huber; "Söhne"' });
const { id, batchId } = await company.post('/vouchers', {
  type: 'AR',
  number: 'R1',
  date: '2026-03-02',
  account: '200001',
  contraAccount: '4000',
  amount: '1200.00',
});
await company.run(`/batches/${batchId}/close`);

const auditor = await office.newMember(company, 'auditor');
const { files } = await auditor.run('/exports/audit', { from: '2026-01', to: '2026-12' });
const archive = await auditor.download(`/files/${files[0].id}/content`);
const members = new Map(
  unzip(archive, () => true).map(({ name, content }) => [name, String(content)]),
);
const index = members.get('index.xml') ?? '';
const parsed = (xml: string) => readXml(Buffer.from(xml.replace(/<!DOCTYPE.*>/, '')));

test('each table is described, with as many columns as its file has', () => {
  const tables = parsed(index).all('Media/Table');
  expect(tables.map((table) => table.text('Name')).join()).toBe(
    'Journal,Konten,Saldenliste,Partner,Steuercodes,OffenePosten,Anlagen,Aenderungen',
  );
  for (const table of tables) {
    const columns = ['VariablePrimaryKey', 'VariableColumn'].flatMap((kind) =>
      table.texts(`VariableLength/${kind}/Name`),
    );
    const [captions] = members.get(table.text('URL') ?? '')?.split('\r\n') ?? [];
    expect(captions).toBe(columns.map((name) => `"${name}"`).join(';'));
    expect(new Set(columns).size).toBe(columns.length);
  }
});

test('the files hold the books, and the description the head of the chain', async () => {
  const { hash } = await company.get(`/vouchers/${id}`);
  expect(index).toContain(`Letzte Journalnummer 1, SHA-256 der Belegkette ${hash}`);
  expect(index).toContain('<RecordDelimiter>&#13;&#10;</RecordDelimiter>');
  expect(members.get('Journal.csv')).toContain(
    ';2;1;"AR";"R1";;02.03.2026;02.03.2026;;0;"4000";"200001";0,00;1000,00;"U20";20,0000;200,00;',
  );
  expect(members.get('Partner.csv')).toContain(`"200001";"'=Huber; ""Söhne"""`);
  expect(members.get('OffenePosten.csv')).toContain('1200,00');
  expect(members.get('Aenderungen.csv')).toContain('"Admin";"Partner"');
});

test('the description follows the DTD that lies beside it', () => {
  const [, name = ''] = /<!DOCTYPE DataSet SYSTEM "(.+)">/.exec(index) ?? [];
  expect(dtdViolations(parsed(index), members.get(name) ?? '')).toEqual([]);
});

test.skipIf(!hasReference)('the description follows the standard’s DTD', () => {
  const dtd = readReference('formats/gdpdu/gdpdu-01-09-2004.dtd').toString('latin1');
  expect(dtdViolations(parsed(index), dtd)).toEqual([]);
  expect(dtdViolations(parsed(index.replace('<UTF8/>', '<Name/>')), dtd)).not.toEqual([]);
});

test('a payroll clerk gets neither the export nor its file', async () => {
  const clerk = await office.newMember(company, 'payroll-clerk');
  const year = { from: '2026-01', to: '2026-12' };
  expect((await clerk.refusal('POST', '/exports/audit', year)).status).toBe(403);
  expect((await clerk.get('/files')).items).toEqual([]);
});
