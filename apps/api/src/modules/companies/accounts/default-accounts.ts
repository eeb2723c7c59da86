import { ACCOUNT_PURPOSE_LABELS, defaultAccountApi } from '@kontor/contracts/companies';
import { ACCOUNT_PURPOSES } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import { pageAmong } from '#platform/database';
import { checkUpdated, found, NEXT_VERSION } from '#platform/errors';
import { route } from '#platform/http';
import { checkLedgerAccount } from './references.ts';

export const defaultAccountSubject: ChangeSubject = {
  key: 'default-account',
  label: wording('Standardkonto', 'Default account'),
  right: 'company:read',
  title: async ({ language }) =>
    new Map(
      ACCOUNT_PURPOSES.map((purpose) => [purpose, ACCOUNT_PURPOSE_LABELS[purpose][language]]),
    ),
  fields: { account: wording('Konto', 'Account') },
};

export const defaultAccountRoutes = [
  route(defaultAccountApi.list, async ({ db, companyId }, { query }) => {
    const assigned = await db.defaultAccount.findMany({ where: { companyId } });
    return pageAmong(
      ACCOUNT_PURPOSES.flatMap((purpose) =>
        assigned.filter((row) => row.purpose === purpose).map((row) => ({ ...row, purpose })),
      ),
      query,
    );
  }),

  route(defaultAccountApi.update, async (context, { params, body: { account, version } }) => {
    const { db, companyId } = context;
    const purpose = found(ACCOUNT_PURPOSES.find((known) => known === params.purpose));
    await checkLedgerAccount(context, account, 'account');
    const where = { companyId, purpose, version };
    checkUpdated(await db.defaultAccount.updateMany({ where, data: { account, ...NEXT_VERSION } }));
    return { purpose, account, version: version + 1 };
  }),
];
