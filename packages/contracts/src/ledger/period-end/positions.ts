import { ACCOUNT_TYPES, FUNCTIONAL_AREAS } from '@kontor/domain/ledger';
import { POSITIONS } from '@kontor/domain/ledger/period-end';
import { z } from 'zod';
import { endpoint, pageOf, pageQuery } from '../../endpoint/index.ts';

const position = z.enum(POSITIONS);
const area = z.enum(FUNCTIONAL_AREAS);

const accountPosition = z.object({
  number: z.string(),
  name: z.string(),
  type: z.enum(ACCOUNT_TYPES),
  position: position.nullable().describe('Null where the statements miss the account'),
  usualPosition: position.nullable().describe("What the account's number suggests"),
  functionalArea: area
    .nullable()
    .describe('In the cost-of-sales format, for lines whose cost centre has none'),
});
export type AccountPosition = z.output<typeof accountPosition>;

export const positionApi = {
  list: endpoint({
    method: 'GET',
    path: '/companies/:companyId/account-positions',
    summary: 'List the ledger accounts with their positions in the statements',
    access: 'ledger:read',
    query: pageQuery,
    response: pageOf(accountPosition),
  }),
  assign: endpoint({
    method: 'PUT',
    path: '/companies/:companyId/account-positions/:number',
    summary: 'Give an account a position and a functional area; null goes back to the usual one',
    access: 'master-data:write',
    body: z.strictObject({ position: position.nullable(), functionalArea: area.nullish() }),
    response: accountPosition,
  }),
};
