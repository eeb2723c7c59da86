// Whatever people post, clear, reverse and discard, and whatever of it is refused.

import * as fc from 'fast-check';
import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { Money } from '@kontor/domain/money';
import { newOffice, type Client } from '#testing';

const office = await newOffice();
const database = await new pg.Client(office.databaseUrl).connect();
afterAll(() => database.end());

const PARTNERS = [
  {
    number: '200001',
    kind: 'customer',
    invoice: 'AR',
    credit: 'AG',
    payment: 'EZ',
    accounts: ['4000', '4001'],
  },
  {
    number: '300001',
    kind: 'supplier',
    invoice: 'ER',
    credit: 'EG',
    payment: 'AZ',
    accounts: ['5010', '5050'],
  },
  {
    number: '200002',
    kind: 'customer',
    invoice: 'AR',
    credit: 'AG',
    payment: 'EZ',
    accounts: ['4200', '4000'],
    currency: 'USD',
  },
];
const RATES = { 4000: '20', 4001: '10', 5010: '20', 5050: '0', 4200: '0' };

const step = fc.record({
  action: fc.constantFrom(
    'invoice',
    'invoice',
    'split',
    'credit',
    'pay',
    'pay',
    'pay',
    'onAccount',
    'close',
    'reverse',
    'reverse',
    'discard',
    'discard',
    'clear',
    'reopen',
  ),
  partner: fc.constantFrom(...PARTNERS),
  cents: fc.integer({ min: 100, max: 500_000 }),
  pick: fc.nat(1000),
});

async function act(books: Client, { action, partner, cents, pick }) {
  const amount = Money.of(cents).times(1, 100);
  const exchangeRate = partner.currency && `1.${String(pick).padStart(4, '0')}`;
  const date = `2026-0${(pick % 3) + 1}-15`;
  const head = {
    number: `N${cents}`,
    date,
    account: partner.number,
    amount: amount.toString(),
    exchangeRate,
  };
  const invoice = { ...head, type: partner.invoice, contraAccount: partner.accounts[pick % 2] };
  const payment = { ...head, type: partner.payment, contraAccount: '2800' };
  const choose = async (path: string) => {
    const { items } = await books.get(path);
    return items[pick % items.length];
  };
  const openItems = `/open-items?account=${partner.number}`;

  switch (action) {
    case 'invoice':
      return books.send('POST', '/vouchers', invoice);
    case 'credit':
      return books.send('POST', '/vouchers', { ...invoice, type: partner.credit });
    case 'onAccount':
      return books.send('POST', '/vouchers', payment);
    case 'split': {
      const splits = partner.accounts.map((account) => ({ account, net: head.amount }));
      const gross = Money.sum(
        partner.accounts.map((account) => amount.plus(amount.percent(RATES[account]))),
      );
      return books.send('POST', '/vouchers', {
        ...invoice,
        contraAccount: undefined,
        amount: gross.toString(),
        splits,
      });
    }
    case 'pay': {
      const item = await choose(openItems);
      if (!item) return undefined;
      const open = Money.of((item.foreign ?? item).openAmount);
      const discount = open.abs().percent(pick % 4);
      const paid = open
        .abs()
        .minus(discount)
        .times(1, (cents % 2) + 1)
        .toString();
      const clearing = [{ openItemId: item.id, amount: paid, discount: discount.toString() }];
      return books.send('POST', '/vouchers', {
        ...payment,
        type: open.isPositive() ? 'EZ' : 'AZ',
        amount: paid,
        clearing,
      });
    }
    case 'clear':
      return books.send('POST', '/clearings', {
        openItemIds: (await books.get(openItems)).items.map(({ id }) => id),
      });
    case 'reopen': {
      const item = await choose(`${openItems}&includeCleared=true`);
      return item && books.send('POST', `/open-items/${item.id}/reopen`);
    }
    case 'close': {
      const batch = await choose('/batches?state=open');
      if (batch?.voucherCount) await books.run(`/batches/${batch.id}/close`);
      return undefined;
    }
    default: {
      const voucher = await choose('/vouchers');
      if (!voucher) return undefined;
      const path = `/vouchers/${voucher.id}`;
      return action === 'discard'
        ? books.send('DELETE', path)
        : books.send('POST', `${path}/reverse`);
    }
  }
}

/** Each query answers with the rows that break an invariant. */
const FAULTS = {
  'open items add up to the balance, in euros and in the foreign currency': `
    SELECT account, sum("openAmount"), sum("openForeignAmount") FROM "OpenItem" GROUP BY "companyId", 1
    EXCEPT
    SELECT account, sum(CASE side WHEN 'debit' THEN amount ELSE -amount END),
           sum(CASE side WHEN 'debit' THEN "foreignAmount" ELSE -"foreignAmount" END)
    FROM "Line" GROUP BY "companyId", 1`,
  'a foreign item is open in both currencies or in neither': `
    SELECT * FROM "OpenItem" WHERE sign("openAmount") <> sign("openForeignAmount")`,
  'no invoice is cleared beyond its amount': `
    SELECT item.* FROM "OpenItem" item JOIN "Voucher" voucher ON voucher.id = "voucherId"
    WHERE type IN ('AR', 'ER', 'AG', 'EG') AND "openAmount" / item.amount NOT BETWEEN 0 AND 1`,
  'stored balances equal the lines': `
    SELECT * FROM (
      SELECT "companyId", account, month, closed, sum(debit) AS debit, sum(credit) AS credit FROM (
        SELECT "companyId", account, month, closed, debit, credit FROM "AccountBalance"
        UNION ALL SELECT "companyId", account, month, closed, debit, credit FROM "PartnerBalance"
      ) both_kinds GROUP BY 1, 2, 3, 4
    ) stored
    FULL JOIN (
      SELECT line."companyId", counted AS account, to_char(line."postingDate", 'YYYY-MM') AS month,
             "journalNumber" IS NOT NULL AS closed,
             coalesce(sum(line.amount) FILTER (WHERE line.side = 'debit'), 0) AS debit,
             coalesce(sum(line.amount) FILTER (WHERE line.side = 'credit'), 0) AS credit
      FROM "Line" line JOIN "Voucher" voucher ON voucher.id = "voucherId"
      JOIN "Account" account ON (account."companyId", account.number) = (line."companyId", line.account),
      unnest(ARRAY[line.account, "controlAccount"]) counted
      WHERE counted IS NOT NULL GROUP BY 1, 2, 3, 4
    ) summed USING ("companyId", account, month, closed)
    WHERE (stored.debit, stored.credit) IS DISTINCT FROM (summed.debit, summed.credit)`,
  'the stored tax equals what is on the tax accounts': `
    SELECT sums."companyId", "taxAccount", sum(tax) FROM "TaxBalance" sums
    JOIN "TaxCode" code ON code."companyId" = sums."companyId" AND code = "taxCode"
    GROUP BY 1, 2 HAVING sum(tax) <> 0
    EXCEPT
    SELECT "companyId", account, sum(debit - credit) FROM "AccountBalance" GROUP BY 1, 2`,
};

test('open items add up to their accounts, and the stored sums to the lines', async () => {
  const succeeded = new Set();
  const story = fc.property(fc.array(step, { minLength: 50, maxLength: 60 }), async (steps) => {
    const books = await office.newCompany({ vatId: 'ATU12345678' });
    for (const { number, kind, currency } of PARTNERS) {
      await books.post('/partners', { number, kind, currency, name: number, vatId: 'DE123456789' });
    }
    for (const next of steps) {
      const response = await act(books, next);
      expect(response?.statusCode ?? 200, response?.payload).toBeLessThan(500);
      if ((response?.statusCode ?? 400) < 400) succeeded.add(next.action);
      for (const [invariant, sql] of Object.entries(FAULTS)) {
        expect(
          (await database.query({ name: invariant.slice(0, 60), text: sql })).rows,
          invariant,
        ).toEqual([]);
      }
    }
  });
  await fc.assert(story, { seed: 20_260_301, numRuns: 10, endOnFailure: true });

  // Refusals are part of the test, but each kind of step must also have gone through.
  expect(succeeded.size).toBe(9);
});
