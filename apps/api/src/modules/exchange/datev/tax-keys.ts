// What a BU key means: as the user says now, as the user said before, or as Kontor knows it.

import type { Decisions, ImportOptions } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import { DATEV_TAX_KEYS, splitDatevKey } from '@kontor/domain/exchange';
import { taxCodeUnknown } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { DatevBooking } from '@kontor/formats/datev';
import { loadBooks } from '#modules/companies';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';

export interface TaxKeys {
  readonly questions: Decisions['taxKeys'];
  /** Null for no tax. Refuses an unknown key. */
  codeOf(key: string): string | null;
  remember(): Promise<void>;
}

const keyUnknown = defineError('datev-tax-key-unknown', (p: { key: string }) => ({
  de: `Den Steuerschlüssel ${p.key} kennt Kontor nicht. Ordnen Sie ihm einen Steuercode zu.`,
  en: `Kontor does not know the tax key ${p.key}. Assign a tax code to it.`,
}));

export const taxKeySubject: ChangeSubject = {
  key: 'tax-key',
  label: wording('DATEV-Steuerschlüssel', 'DATEV tax key'),
  right: 'ledger:read',
  title: ['key'],
  fields: { taxCode: wording('Steuercode', 'Tax code') },
};

export async function loadTaxKeys(
  context: Context,
  rows: readonly DatevBooking[],
  options: ImportOptions,
): Promise<TaxKeys> {
  const { db, companyId } = context;
  const { taxCodes } = await loadBooks(context, []);
  const exists = (code: string | null): boolean => code === null || taxCodes.has(code);
  const chosen = Object.entries(options.taxKeys ?? {});
  for (const [, code] of chosen) {
    if (code !== null && !exists(code)) throw taxCodeUnknown({ code }).at('taxKeys');
  }
  const stored = await db.taxKeyMapping.findMany({ where: { companyId } });
  const mapped = new Map([...stored.map(({ key, taxCode }) => [key, taxCode] as const), ...chosen]);
  const codes = new Map([...[...DATEV_TAX_KEYS].filter(([, code]) => exists(code)), ...mapped]);

  const rowsByKey = Map.groupBy(rows, ({ taxKey }) => splitDatevKey(taxKey).taxKey);
  return {
    questions: [...rowsByKey].flatMap(([key, { length: rowCount }]) => {
      if (key === undefined || (codes.has(key) && !mapped.has(key))) return [];
      return { key, rowCount, taxCode: codes.get(key) ?? null, undecided: !codes.has(key) };
    }),
    codeOf(key) {
      const code = codes.get(key);
      if (code === undefined) throw keyUnknown({ key });
      return code;
    },
    async remember() {
      for (const [key, taxCode] of chosen) {
        const where = { companyId_key: { companyId, key } };
        const create = { companyId, key, taxCode };
        await db.taxKeyMapping.upsert({ where, create, update: { taxCode } });
      }
    },
  };
}
