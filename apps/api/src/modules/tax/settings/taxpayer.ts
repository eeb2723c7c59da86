import type { VatSettings } from '@kontor/contracts/tax';
import type { Country } from '@kontor/domain/identifiers';
import type { Books } from '@kontor/domain/ledger';
import { loadBooks } from '#modules/companies';
import type { Context } from '#platform/context';
import { loadSettings } from './settings.ts';

/** All that a return needs to know apart from the postings. */
export interface Taxpayer {
  readonly name: string;
  readonly country: Country;
  readonly taxNumber: string | null;
  readonly settings: VatSettings;
  /** Without the accounts. */
  readonly books: Books;
}

export async function loadTaxpayer(context: Context): Promise<Taxpayer> {
  const where = { id: context.companyId };
  const { name, country, taxNumber } = await context.db.company.findUniqueOrThrow({ where });
  const settings = await loadSettings(context);
  return { name, country, taxNumber, settings, books: await loadBooks(context, []) };
}
