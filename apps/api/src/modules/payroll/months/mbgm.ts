import type { Company } from '@kontor/contracts/companies';
import { nameOf, type Establishment } from '@kontor/contracts/payroll';
import type { StoredFile } from '@kontor/contracts/platform';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import type { State } from '@kontor/domain/payroll';
import { inEachLanguage, wording, type Wording } from '@kontor/domain/wording';
import { carrierOf, writeMbgm, type Frame, type MbgmPackage } from '@kontor/formats/elda';
import { v7 as uuid } from 'uuid';
import { getCompany } from '#modules/companies';
import { localTime, requireRight, type Context } from '#platform/context';
import { insertRows, readAmount } from '#platform/database';
import { found } from '#platform/errors';
import { storeFile } from '#platform/files';
import { loadCatalogue } from '../catalogues/store.ts';
import { holdPayroll } from '../settings/establishment.ts';
import { nothingSettled, standingIn } from '../settlements/stored.ts';
import { filesOf } from './files.ts';
import { findMbgmChanges, totalOfBlocks, type MbgmChanges } from './mbgm-changes.ts';

type Entry = MbgmPackage['entries'][number] & { readonly contributionAccount: string };

const CORRECTION = wording(', Korrektur', ', correction');
const TEST_DATA = wording(' (Testdaten)', ' (test data)');

const senderIncomplete = defineError('elda-sender-incomplete', () => ({
  de: 'Für ELDA fehlt die Beitragskontonummer oder die ELDA-Seriennummer. Ergänzen Sie sie unter „Betrieb“.',
  en: 'ELDA needs the contribution account and the ELDA serial number. Add them under “Establishment”.',
}));

const svNumberMissing = defineError('sv-number-missing', (p: { names: string }) => ({
  de: `Für die mBGM fehlt die SV-Nummer von ${p.names}. Ergänzen Sie sie unter „Dienstnehmer“.`,
  en: `The mBGM needs the SV number of ${p.names}. Add it under “Employees”.`,
}));

export async function fileMbgm(context: Context, month: Month): Promise<StoredFile> {
  const { db, companyId } = context;
  requireRight(context, 'payroll-all:read');
  const establishment = await holdPayroll(context);
  const { eldaTest: test, eldaSerialNumber } = establishment;
  const settlements = await standingIn(context, month);
  const { state, ...changes } = forOneState(
    await findMbgmChanges(context, month, settlements, establishment),
    await loadCatalogue(context, 'establishments'),
    establishment,
  );
  const latest = (await filesOf(context, { month, kind: 'mbgm', test })).at(-1);
  if (changes.toCancel.length + changes.toReport.length === 0) {
    if (!latest) throw nothingSettled({ month });
    return latest;
  }
  if (!eldaSerialNumber || changes.toReport.some(({ insurer }) => !insurer.contributionAccount))
    throw senderIncomplete();

  const company = await getCompany(context);
  const number = (await db.file.count({ where: { companyId, kind: 'elda' } })) + 1;
  const packages = packagesOf(entriesOf(changes), company.name, month);
  const frame: Frame = {
    serialNumber: eldaSerialNumber,
    carrier: carrierOf(state),
    test,
    number,
    ...localTime(context.now),
    vendor: senderOf(establishment, company),
  };
  const file = await storeFile(context, {
    kind: 'elda',
    name: `mBGM-${month}-${String(number).padStart(4, '0')}${test ? '-Test' : ''}.dat`,
    description: describe(month, latest !== undefined, test),
    mediaType: 'text/plain; charset=iso-8859-15',
    right: 'payroll-all:read',
    content: writeMbgm(frame, packages),
  });
  // A month may have nothing but what compensation brings from an earlier one.
  await db.payrollMonth.createMany({ data: { companyId, month }, skipDuplicates: true });
  const { id } = await db.payrollFile.create({
    data: { companyId, month, kind: 'mbgm', test, fileId: file.id },
  });
  await rememberReferences(context, id, packages, changes);
  return file;
}

/** A file goes to the insurer's office in one state. The next call writes that of the next. */
function forOneState(
  { toCancel, toReport }: MbgmChanges,
  establishments: readonly Establishment[],
  main: Establishment,
): MbgmChanges & { state: State } {
  const stateOf = (sent: MbgmChanges['toCancel'][number]): State =>
    (establishments.find((each) => each.contributionAccount === sent.contributionAccount) ?? main)
      .state;
  const state = toCancel.map(stateOf)[0] ?? toReport[0]?.insurer.state ?? main.state;
  return {
    state,
    toCancel: toCancel.filter((sent) => stateOf(sent) === state),
    toReport: toReport.filter(({ insurer }) => insurer.state === state),
  };
}

function entriesOf({ toCancel, toReport }: MbgmChanges): Entry[] {
  const lacking = toReport.filter(({ employee }) => employee.svNumber === null);
  if (lacking.length > 0) {
    throw svNumberMissing({ names: lacking.map(({ employee }) => nameOf(employee)).join(', ') });
  }
  const cancellations = toCancel.map((sent): Entry => ({
    kind: 'cancellation',
    reference: uuid(),
    cancels: sent.reference,
    contributionAccount: sent.contributionAccount,
    svNumber: sent.svNumber,
    total: readAmount(sent.total),
  }));
  const reports = toReport.map(
    ({ employee: { svNumber, familyName, firstName }, insurer, blocks }): Entry => ({
      kind: 'report',
      reference: uuid(),
      contributionAccount: insurer.contributionAccount ?? '',
      svNumber: svNumber ?? '',
      familyName,
      firstName,
      blocks,
    }),
  );
  return [...cancellations, ...reports];
}

/** A report is cancelled on the account that it went to, even if that was the wrong one. */
function packagesOf(all: readonly Entry[], employerName: string, month: Month): MbgmPackage[] {
  const byAccount = Map.groupBy(all, ({ contributionAccount }) => contributionAccount);
  return Array.from(byAccount, ([contributionAccount, entries]) => ({
    reference: uuid(),
    contributionAccount,
    employerName,
    month,
    entries,
  }));
}

function senderOf(establishment: Establishment, company: Company): Frame['vendor'] {
  return {
    name: establishment.senderName ?? company.name,
    country: 'A',
    street: establishment.senderStreet ?? company.street ?? '',
    postcode: establishment.senderPostcode ?? company.postcode ?? '',
    town: establishment.senderTown ?? company.town ?? '',
    email: establishment.senderEmail ?? '',
    software: 'Kontor',
  };
}

function describe(month: Month, corrects: boolean, test: boolean): Wording {
  return inEachLanguage((language) =>
    [
      `mBGM ${formatMonth(month, language)}`,
      corrects ? CORRECTION[language] : '',
      test ? TEST_DATA[language] : '',
    ].join(''),
  );
}

async function rememberReferences(
  { db, companyId }: Context,
  payrollFileId: string,
  packages: readonly MbgmPackage[],
  { toReport }: MbgmChanges,
): Promise<void> {
  const wantedFor = new Map(
    toReport.map((wanted) => [
      `${wanted.insurer.contributionAccount} ${wanted.employee.svNumber}`,
      wanted,
    ]),
  );
  const reports = [];
  for (const { reference: packageReference, contributionAccount, entries } of packages) {
    for (const entry of entries) {
      const { reference, svNumber } = entry;
      if (entry.kind === 'cancellation') {
        await db.contributionReport.updateMany({
          where: { companyId, reference: entry.cancels },
          data: { cancelledInId: payrollFileId, cancellationReference: reference },
        });
        continue;
      }
      const { employee, blocks } = found(wantedFor.get(`${contributionAccount} ${svNumber}`));
      const sent = { reference, packageReference, contributionAccount, svNumber };
      const content = { employeeId: employee.id, blocks, total: totalOfBlocks(blocks) };
      reports.push({ companyId, payrollFileId, ...sent, ...content });
    }
  }
  await insertRows(db, 'ContributionReport', reports);
}
