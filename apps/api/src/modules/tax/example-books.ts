// For tests: a company with a customer and a supplier at home, and one of each in the EU.

import type { VatReturn } from '@kontor/contracts/tax';
import type { Client, Office } from '#testing';

export const CUSTOMER = '200001';
export const EU_CUSTOMER = '200002';
export const SUPPLIER = '300001';
export const EU_SUPPLIER = '300002';

export const AUSTRIAN = { vatId: 'ATU00000006', taxNumber: '26 913/5729' };
export const GERMAN = { country: 'DE', chart: 'SKR03', vatId: 'DE000000011' };

export async function newTrader(office: Office, fields: object): Promise<Client> {
  const company = await office.newCompany(fields);
  const italian = { name: 'Mobili Nord', country: 'IT', vatId: 'IT00000000001' };
  await company.post('/partners', { number: CUSTOMER, kind: 'customer', name: 'Huber' });
  await company.post('/partners', { number: EU_CUSTOMER, kind: 'customer', ...italian });
  await company.post('/partners', { number: SUPPLIER, kind: 'supplier', name: 'Maier' });
  const czech = { name: 'Pila Sumava', country: 'CZ', vatId: 'CZ00000001' };
  await company.post('/partners', { number: EU_SUPPLIER, kind: 'supplier', ...czech });
  return company;
}

type Posting = [type: string, date: string, account: string, contra: string, amount: string];

/** Answers with the voucher's id. It is numbered by its date unless `more` says otherwise. */
export async function post(company: Client, posting: Posting, more: object = {}): Promise<string> {
  const [type, date, account, contraAccount, amount] = posting;
  const voucher = { type, number: `${type} ${date}`, date, account, contraAccount, amount };
  return (await company.post<{ id: string }>('/vouchers', { ...voucher, ...more })).id;
}

export async function closeAll(company: Client): Promise<void> {
  await company.run('/batches/close', { to: '2999-12' });
}

export async function openItemId(company: Client, account: string): Promise<string> {
  return (await company.get(`/open-items?account=${account}`)).items[0].id;
}

/** The boxes that are not nil, and the amount due. */
export async function boxesOf(company: Client, period: string): Promise<Record<string, string>> {
  const { boxes, amount } = await company.get<VatReturn>(`/vat-returns/${period}`);
  const filled = boxes.filter((box) => box.amount !== '0.00');
  return { ...Object.fromEntries(filled.map((box) => [box.number, box.amount])), due: amount };
}
