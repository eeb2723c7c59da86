import { REBOOKING_RULE_LABELS as LABELS, rebookingRuleApi } from '@kontor/contracts/ledger';
import { atPath, defineError } from '@kontor/domain/errors';
import { accountIn, RESULT_TYPES, voucherTypeIn } from '@kontor/domain/ledger';
import {
  ACCOUNT_OF_CASE,
  REBOOKING_ACCOUNTS,
  usualRebookingRules,
  type RebookingRule,
} from '@kontor/domain/ledger/period-end';
import { wording } from '@kontor/domain/wording';
import { createAccounts, getCompany, loadBooks } from '#modules/companies';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { alreadyTaken, checkDeleted, checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { defineReport } from '#platform/reports';

type StoredRule = RebookingRule & { version: number };

const ACCOUNT_FIELDS = Object.values(ACCOUNT_OF_CASE);

const accountUnfit = defineError('rebooking-account-unfit', (p: { number: string }) => ({
  de: `Über ${p.number} lässt sich nicht abgrenzen. Wählen Sie ein Sachkonto der Bilanz, das weder Bank noch Kassa ist.`,
  en: `${p.number} cannot take a rebooking. Choose a ledger account of the balance sheet that is neither bank nor cash.`,
}));

const typeUnfit = defineError('rebooking-type-unfit', (p: { code: string }) => ({
  de: `Die Belegart ${p.code} ist keine Umbuchung. Wählen Sie etwa BB.`,
  en: `The voucher type ${p.code} is not a transfer. Choose one such as BB.`,
}));

export const ruleSubject: ChangeSubject = {
  key: 'rebooking-rule',
  label: wording('Umbuchungsregel', 'Rebooking rule'),
  right: 'ledger:read',
  title: ['prefix'],
  fields: LABELS,
};

export const ruleReport = defineReport({
  key: 'rebooking-rules',
  title: wording('Umbuchungsregeln', 'Rebooking rules'),
  description: wording(
    'Über welche Konten laut Leistungsdatum umgebucht wird',
    'The accounts through which amounts are rebooked by service date',
  ),
  section: 'master-data',
  right: 'ledger:read',
  parameters: {},
  rows: async (context) => (await loadRules(context)).map((rule) => ({ ...rule })),
  columns: Object.fromEntries(
    Object.entries(LABELS).map(([key, label]) => [key, { label, type: 'text' as const }]),
  ),
});

export const ruleRoutes = [
  route(rebookingRuleApi.list, async (context, { query }) =>
    pageAmong(await loadRules(context), query),
  ),

  route(rebookingRuleApi.create, async (context, { body }) => {
    const { db, companyId } = context;
    if (await db.rebookingRule.findFirst({ where: { companyId, prefix: body.prefix } })) {
      throw alreadyTaken({ value: body.prefix }).at('prefix');
    }
    await checkRule(context, body);
    return db.rebookingRule.create({ data: { ...body, companyId } });
  }),

  route(rebookingRuleApi.addUsual, addUsualRebookingRules),

  route(rebookingRuleApi.get, (context, { params }) => getRule(context, params.prefix)),

  route(
    rebookingRuleApi.update,
    async (context, { params: { prefix }, body: { version, ...fields } }) => {
      await checkRule(context, { ...(await getRule(context, prefix)), ...fields });
      const where = { companyId: context.companyId, prefix, version };
      const data = { ...fields, ...NEXT_VERSION };
      checkUpdated(await context.db.rebookingRule.updateMany({ where, data }));
      return getRule(context, prefix);
    },
  ),

  route(rebookingRuleApi.remove, async ({ db, companyId }, { params: { prefix } }) => {
    checkDeleted(await db.rebookingRule.deleteMany({ where: { companyId, prefix } }));
  }),
];

export function loadRules({ db, companyId }: Context): Promise<StoredRule[]> {
  return db.rebookingRule.findMany({ where: { companyId }, orderBy: { prefix: 'asc' } });
}

export async function addUsualRebookingRules(context: Context): Promise<void> {
  const { db, companyId } = context;
  const numbers = REBOOKING_ACCOUNTS.map(({ number }) => number);
  const { accounts } = await loadBooks(context, numbers);
  await createAccounts(
    context,
    REBOOKING_ACCOUNTS.filter(({ number }) => !accounts.has(number)),
  );
  const rules = usualRebookingRules((await getCompany(context)).chart);
  for (const rule of rules) await checkRule(context, rule);
  const data = rules.map((rule) => ({ ...rule, companyId }));
  await db.rebookingRule.createMany({ data, skipDuplicates: true });
}

async function getRule({ db, companyId }: Context, prefix: string): Promise<StoredRule> {
  return found(await db.rebookingRule.findFirst({ where: { companyId, prefix } }));
}

async function checkRule(context: Context, rule: RebookingRule): Promise<void> {
  const books = await loadBooks(
    context,
    ACCOUNT_FIELDS.map((field) => rule[field]),
  );
  const type = atPath(['voucherType'], () => voucherTypeIn(books, rule.voucherType));
  if (type.kind !== 'transfer') throw typeUnfit(type).at('voucherType');
  for (const field of ACCOUNT_FIELDS) {
    const account = atPath([field], () => accountIn(books, rule[field]));
    if (account.kind !== 'ledger' || RESULT_TYPES.includes(account.type)) {
      throw accountUnfit(account).at(field);
    }
  }
}
