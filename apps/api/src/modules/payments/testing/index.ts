// For tests only: a company that collects from its customers.

import type { PaymentProposal, PaymentRun } from '@kontor/contracts/payments';
import type { Client } from '#testing';

export const MONDAY = '2026-03-09';
export const IBANS = {
  own: 'AT611904300234573201',
  auer: 'AT483200000012345864',
  berger: 'DE02120300000000202051',
  other: 'DE89370400440532013000',
};

/** Auer (200001) and Berger (200002) have signed mandates; Czerny (200003) has no IBAN. */
// oxlint-disable-next-line typescript/explicit-module-boundary-types -- Tests infer their types.
export async function collectingBooks(books: Client) {
  const bank = await books.post('/banks', { name: 'Giro', iban: IBANS.own });
  const configure = async (change: object) => {
    const { version } = await books.get('/payment-settings');
    await books.patch('/payment-settings', { ...change, version });
  };
  await configure({ creditorId: 'AT61ZZZ01234567890' });

  const customer = (number: string, name: string, iban?: string) =>
    books.post('/partners', { kind: 'customer', netDays: 0, number, name, iban });
  const auer = await customer('200001', 'Auer', IBANS.auer);
  const berger = await customer('200002', 'Bergér & Co', IBANS.berger);
  const czerny = await customer('200003', 'Czerny');

  const accountOf = ({ id }: { id: string }) => books.get(`/partner-bank-accounts/${id}`);
  const change = async ({ id }: { id: string }, fields: object) =>
    books.patch(`/partner-bank-accounts/${id}`, {
      ...fields,
      version: (await accountOf({ id })).version,
    });
  await change(auer, { mandateId: 'M-1', signedOn: '2026-01-15' });
  await change(berger, { mandateId: 'M-2', signedOn: '2026-01-20' });

  const invoice = { type: 'AR', date: '2026-03-02', contraAccount: '4000', taxCode: 'U20' };
  const sell = (account: string, number: string, amount = '120.00', more = {}) =>
    books.post('/vouchers', { ...invoice, account, number, amount, ...more });
  const propose = async (query = '') => {
    const path = `/payment-proposal?direction=debit&executionDate=${MONDAY}${query}`;
    return (await books.get<PaymentProposal>(path)).payments;
  };
  const order = async () => ({
    direction: 'debit',
    bankId: bank.id,
    executionDate: MONDAY,
    items: (await propose())
      .flatMap(({ items }) => items.filter(({ proposed }) => proposed))
      .map(({ openItemId }) => ({ openItemId })),
  });
  const collect = async (more = {}) =>
    books.post<PaymentRun>('/payment-runs', { ...(await order()), ...more });

  const partners = { auer, berger, czerny };
  return { books, bank, ...partners, configure, accountOf, change, sell, propose, order, collect };
}

/** The files of a run, without the white space between their elements. */
export function filesOf(books: Client, { files }: PaymentRun): Promise<string[]> {
  const read = async ({ id }: { id: string }) =>
    (await books.download(`/files/${id}/content`)).toString().replace(/>\s+</g, '><');
  return Promise.all(files.map(read));
}
