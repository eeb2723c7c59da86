import { CATALOGUES, type CataloguePath, type RecordOf } from '@kontor/contracts/payroll';
import type { Context } from '#platform/context';
import { insertRows } from '#platform/database';
import { Prisma } from '#prisma';
import { byNumber, fromRow } from '../records/rows.ts';

export const TABLES: Record<CataloguePath, Prisma.ModelName> = {
  establishments: 'Establishment',
  'wage-types': 'WageType',
  'pay-formulas': 'Formula',
  'wage-groups': 'WageGroup',
  'payroll-account-schemes': 'AccountScheme',
  'payroll-constants': 'CompanyConstant',
  'employee-constants': 'EmployeeConstant',
  'pay-averages': 'Average',
  'tariff-groups': 'TariffGroup',
  'staff-groups': 'StaffGroup',
  'working-time-models': 'WorkingTimeModel',
  'absence-types': 'AbsenceType',
  'certificate-templates': 'CertificateTemplate',
  'employee-fields': 'EmployeeField',
  'employee-access-profiles': 'AccessProfile',
  'payroll-report-definitions': 'OwnReport',
};

export type Stored<Path extends CataloguePath> = RecordOf<(typeof CATALOGUES)[Path]> & {
  /** Of a wage type that was shipped. */
  origin?: string | null;
};

interface Row {
  number: string;
  version: number;
  origin?: string | null;
}

/** In the order of their numbers. */
export async function loadCatalogue<Path extends CataloguePath>(
  { db, companyId }: Context,
  path: Path,
): Promise<Stored<Path>[]> {
  const rows = await db.$queryRaw<
    Row[]
  >`SELECT * FROM ${Prisma.raw(`"${TABLES[path]}"`)} WHERE "companyId" = ${companyId}::uuid`;
  const { fields } = CATALOGUES[path];
  return rows
    .sort((a, b) => byNumber.compare(a.number, b.number))
    .map((row) => ({
      ...fromRow<(typeof CATALOGUES)[Path]['fields']>(fields, row),
      number: row.number,
      version: row.version,
      origin: row.origin,
    }));
}

export function numbered<Item extends { number: string }>(
  items: readonly Item[],
): ReadonlyMap<string, Item> {
  return new Map(items.map((item) => [item.number, item]));
}

/** For shipped and sample records. What they leave out takes its default. */
export async function addRecords<Path extends CataloguePath>(
  { db, companyId }: Context,
  path: Path,
  records: readonly (Partial<Stored<Path>> & { number: string })[],
): Promise<void> {
  const rows = records.map(({ origin, ...values }) => ({
    ...CATALOGUES[path].api.create.body.parse(values),
    ...(origin && { origin }),
    companyId,
  }));
  await insertRows(db, TABLES[path], rows);
}
