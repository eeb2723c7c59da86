// What another program's tax key means: as the user says now, as said before, or as Kontor knows it.

import type { Decisions, ImportOptions } from '@kontor/contracts/exchange';
import { defineError } from '@kontor/domain/errors';
import { taxCodeUnknown, type Books } from '@kontor/domain/ledger';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';

export interface TaxKeys {
  /** `known` is what Kontor takes the key for. Null means no tax. Refuses an unknown key. */
  codeOf(key: string, known: string | null | undefined): string | null;
  /** The keys met so far that rest on the user's word. */
  questions(): Decisions['taxKeys'];
  remember(): Promise<void>;
}

const keyUnknown = defineError('import-tax-key-unknown', (p: { key: string }) => ({
  de: `Den Steuerschlüssel ${p.key} kennt Kontor nicht. Ordnen Sie ihm einen Steuercode zu.`,
  en: `Kontor does not know the tax key ${p.key}. Assign a tax code to it.`,
}));

export const taxKeySubject: ChangeSubject = {
  key: 'tax-key',
  label: wording('Fremder Steuerschlüssel', 'Imported tax key'),
  right: 'ledger:read',
  title: ['key'],
  fields: { taxCode: wording('Steuercode', 'Tax code') },
};

/** Each format has its own keys, since the same number means different things in them. */
export async function loadTaxKeys(
  { db, companyId }: Context,
  format: string,
  { taxCodes }: Books,
  options: ImportOptions,
): Promise<TaxKeys> {
  const chosen = Object.entries(options.taxKeys ?? {});
  for (const [, code] of chosen) {
    if (code !== null && !taxCodes.has(code)) throw taxCodeUnknown({ code }).at('taxKeys');
  }
  const stored = await db.taxKeyMapping.findMany({ where: { companyId, format } });
  const mapped = new Map([...stored.map(({ key, taxCode }) => [key, taxCode] as const), ...chosen]);
  const rowCounts = new Map<string, number>();

  return {
    codeOf(key, known) {
      const isKnown = known === null || (known !== undefined && taxCodes.has(known));
      if (isKnown && !mapped.has(key)) return known;
      rowCounts.set(key, (rowCounts.get(key) ?? 0) + 1);
      const code = mapped.get(key);
      if (code === undefined) throw keyUnknown({ key });
      return code;
    },
    questions: () =>
      Array.from(rowCounts, ([key, rowCount]) => ({
        key,
        rowCount,
        taxCode: mapped.get(key) ?? null,
        undecided: !mapped.has(key),
      })),
    async remember() {
      for (const [key, taxCode] of chosen) {
        const where = { companyId_format_key: { companyId, format, key } };
        const create = { companyId, format, key, taxCode };
        await db.taxKeyMapping.upsert({ where, create, update: { taxCode } });
      }
    },
  };
}
