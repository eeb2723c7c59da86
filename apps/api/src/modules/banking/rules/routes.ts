import { bankRuleApi, MONEY_DIRECTION_LABELS, type BankRule } from '@kontor/contracts/banking';
import { isEmptyCondition, keyOfCondition, type BankRule as Rule } from '@kontor/domain/banking';
import { atPath, defineError } from '@kontor/domain/errors';
import { accountIn, taxCodeIn } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import { loadBooks } from '#modules/companies';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { idCursor, toPage } from '#platform/database';
import { checkDeleted, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { lockLines } from '../own-banks.ts';
import { loadRules } from './learning.ts';

type Fields = Omit<Rule, 'timesBooked'>;

const conditionMissing = defineError('bank-rule-empty', () =>
  wording('Geben Sie IBAN, Name oder Text an.', 'Give an IBAN, a name or a text.'),
);

const conditionTaken = defineError(
  'bank-rule-exists',
  () =>
    wording(
      'Für diese Bedingung gibt es schon eine Regel. Ändern Sie diese.',
      'There is a rule for this condition already. Change that one.',
    ),
  'conflict',
);

export const ruleSubject: ChangeSubject = {
  key: 'bank-rule',
  label: wording('Bankregel', 'Bank rule'),
  right: 'payments:read',
  title: ['name', 'text', 'iban'],
  fields: {
    direction: { label: wording('Richtung', 'Direction'), choices: MONEY_DIRECTION_LABELS },
    iban: wording('IBAN', 'IBAN'),
    name: wording('Name', 'Name'),
    text: wording('Text', 'Text'),
    account: wording('Konto', 'Account'),
    taxCode: wording('Steuercode', 'Tax code'),
  },
};

export const ruleRoutes = [
  route(bankRuleApi.list, async (context, { query }) => {
    const rules = await loadRules(context, { id: { gt: idCursor(query) } }, query.limit + 1);
    return toPage(rules, query, ({ id }) => id);
  }),

  route(bankRuleApi.create, async (context, { body }) => {
    const { db, companyId } = context;
    const fields = { iban: null, name: null, text: null, taxCode: null, ...body };
    const key = await checkedKey(context, fields);
    return getRule(context, (await db.bankRule.create({ data: { ...fields, companyId, key } })).id);
  }),

  route(bankRuleApi.get, (context, { params }) => getRule(context, params.ruleId)),

  route(bankRuleApi.update, async (context, { params, body: { version, ...change } }) => {
    const { db, companyId } = context;
    const { id, ...rule } = await getRule(context, params.ruleId);
    const key = await checkedKey(context, { ...rule, ...change }, id);
    const data = { ...change, key, timesBooked: null, ...NEXT_VERSION };
    checkUpdated(await db.bankRule.updateMany({ where: { companyId, id, version }, data }));
    return getRule(context, id);
  }),

  route(bankRuleApi.remove, async ({ db, companyId }, { params }) => {
    checkDeleted(await db.bankRule.deleteMany({ where: { companyId, id: params.ruleId } }));
  }),
];

async function getRule(context: Context, id: string): Promise<BankRule> {
  return found((await loadRules(context, { id }))[0]);
}

async function checkedKey(context: Context, rule: Fields, ownId?: string): Promise<string> {
  const { account, taxCode } = rule;
  if (isEmptyCondition(rule)) throw conditionMissing().at('text');
  const books = await loadBooks(context, [account]);
  atPath(['account'], () => accountIn(books, account));
  if (taxCode) atPath(['taxCode'], () => taxCodeIn(books, taxCode));

  await lockLines(context);
  const key = keyOfCondition(rule);
  const [taken] = await loadRules(context, { key, id: { not: ownId } });
  if (taken) throw conditionTaken().at('text');
  return key;
}
