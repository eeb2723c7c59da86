import { MONEY_DIRECTIONS, type MoneyDirection } from '@kontor/domain/banking';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import { accountNumber, code, iban, id, masterData, text, version } from '../endpoint/index.ts';

export const MONEY_DIRECTION_LABELS: Readonly<Record<MoneyDirection, Wording>> = {
  out: wording('Ausgang', 'Money out'),
  in: wording('Eingang', 'Money in'),
};

const fields = z.strictObject({
  direction: z.enum(MONEY_DIRECTIONS),
  iban: iban.nullable(),
  name: text(140).nullable().describe("The other side's"),
  text: text(140).nullable().describe("Somewhere in the line's text"),
  account: accountNumber,
  taxCode: code.nullable(),
});

const rule = z.object({
  id,
  ...fields.shape,
  iban: z.string().nullable(),
  name: z.string().nullable(),
  timesBooked: z.int().nullable().describe('Null unless the rule was learned'),
  version,
});
export type BankRule = z.output<typeof rule>;

export const bankRuleApi = masterData({
  path: '/companies/:companyId/bank-rules',
  key: 'ruleId',
  noun: ['a rule for bank lines', 'rules for bank lines'],
  read: 'payments:read',
  write: 'payments:write',
  item: rule,
  create: fields.partial().required({ direction: true, account: true }),
  update: fields.partial().extend({ version }),
});
