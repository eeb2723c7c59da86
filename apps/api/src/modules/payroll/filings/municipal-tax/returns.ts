import {
  municipalTaxApi,
  type MunicipalOrder,
  type MunicipalReturn,
  type OutboxFile,
} from '@kontor/contracts/payroll';
import { monthFrom, yearOf } from '@kontor/domain/calendar';
import { defineError } from '@kontor/domain/errors';
import { isAustrianTaxNumber } from '@kontor/domain/identifiers';
import { AT_MUNICIPAL_RETURN_DEADLINE } from '@kontor/domain/law/deadlines';
import { Money } from '@kontor/domain/money';
import { wording, type Language, type Wording } from '@kontor/domain/wording';
import { writeMunicipalTax } from '@kontor/formats/finanzonline';
import { localTime, type Context } from '#platform/context';
import { route } from '#platform/http';
import { holdPayroll } from '../../settings/establishment.ts';
import { loadEmployer } from '../employer.ts';
import { digestOf } from '../outbox/drafts.ts';
import { findOutboxFiles, storeOutboxFile } from '../outbox/files.ts';
import { dueAfter } from '../reports/wanted.ts';
import { yearIn } from '../../months/path-parameters.ts';
import { loadShares, type MonthShare } from './shares.ts';

type Municipality = MunicipalReturn['municipalities'][number];

const DATA_SET = 'KOM';
const NO_TAX_NUMBER = wording(
  'Im Hauptbetrieb fehlt eine gültige Steuernummer.',
  'The main establishment lacks a valid tax number.',
);

const incomplete = defineError('municipal-return-incomplete', (missing: readonly Wording[]) => ({
  de: missing.map(({ de }) => de).join(' '),
  en: missing.map(({ en }) => en).join(' '),
}));

const nothingToReturn = defineError('municipal-return-empty', () => ({
  de: 'Unter dieser Steuernummer ist für diese Gemeinde und Zeit nichts abgerechnet.',
  en: 'Nothing is settled under this tax number for this municipality and time.',
}));

const otherYear = defineError('closure-in-other-year', () => ({
  de: 'Der Monat der Schließung muss im gewählten Jahr liegen.',
  en: 'The month of the closure must be in the chosen year.',
}));

export const municipalTaxRoutes = [
  route(municipalTaxApi.get, async (context, { params }) => {
    const year = yearIn(params);
    const december = monthFrom(year, 12);
    const shares = await loadShares(context, await loadEmployer(context), december);
    const byTaxNumber = Map.groupBy(shares, ({ taxNumber }) => taxNumber);
    return {
      dueOn: dueAfter(december, AT_MUNICIPAL_RETURN_DEADLINE),
      returns: Array.from(byTaxNumber, ([taxNumber, own]) =>
        toReturn(taxNumber, own, context.language),
      ),
      files: (
        await findOutboxFiles(context, { dataSet: DATA_SET, month: { startsWith: `${year}-` } })
      ).reverse(),
    };
  }),

  route(municipalTaxApi.write, (context, { params, body }) =>
    fileMunicipalTax(context, yearIn(params), body),
  ),
];

export async function fileMunicipalTax(
  context: Context,
  year: number,
  { taxNumber, closure }: MunicipalOrder,
): Promise<OutboxFile> {
  const { db, companyId } = context;
  const { senderTaxNumber } = await holdPayroll(context);
  if (closure && yearOf(closure.month) !== year) throw otherYear().at('closure', 'month');
  const month = closure?.month ?? monthFrom(year, 12);
  const shares = (await loadShares(context, await loadEmployer(context), month)).filter(
    (each) =>
      each.taxNumber === taxNumber && (!closure || each.municipality === closure.municipalityCode),
  );
  if (shares.length === 0) throw nothingToReturn();
  const listed = municipalitiesOf(shares);
  const missing = listed.flatMap(missingFrom);
  if (missing.length > 0) throw incomplete(missing);

  const municipalities = listed.map(({ code, postcode, name, base, tax }) => ({
    code: code ?? '',
    postcode: postcode ?? '',
    name: name ?? '',
    base,
    tax,
  }));
  const content = { taxNumber, year, closedIn: closure?.month, municipalities };
  const form = closure ? 'KommSt2' : 'KommSt1';
  const name = `${[form, closure ? `${month}_${closure.municipalityCode}` : year, taxNumber].join('_')}.xml`;
  const digest = digestOf(content);
  const last = await db.outboxFile.findFirst({
    where: { companyId, withdrawn: false, file: { name } },
    orderBy: { fileId: 'desc' },
  });
  const [unchanged] =
    last?.digest === digest ? await findOutboxFiles(context, { fileId: last.fileId }) : [];
  if (unchanged) return unchanged;

  const packet = {
    taxNumber: senderTaxNumber ?? taxNumber,
    packetNumber: (await db.file.count({ where: { companyId, kind: 'municipal-tax' } })) + 1,
    created: localTime(context.now),
  };
  return storeOutboxFile(
    context,
    { month, dataSet: DATA_SET, test: false, digest },
    {
      kind: 'municipal-tax',
      name,
      description: wording(
        `Kommunalsteuererklärung ${form} ${year}`,
        `Municipal tax return ${form} ${year}`,
      ),
      mediaType: 'application/xml; charset=iso-8859-1',
      content: writeMunicipalTax(packet, content),
    },
  );
}

function toReturn(
  taxNumber: string,
  shares: readonly MonthShare[],
  language: Language,
): MunicipalReturn {
  const municipalities = municipalitiesOf(shares);
  const missing = [
    ...(isAustrianTaxNumber(taxNumber) ? [] : [NO_TAX_NUMBER]),
    ...municipalities.flatMap(missingFrom),
  ];
  return {
    taxNumber: taxNumber || null,
    municipalities,
    missing: missing.map((each) => each[language]),
  };
}

function municipalitiesOf(shares: readonly MonthShare[]): Municipality[] {
  return [...Map.groupBy(shares, ({ municipality }) => municipality).values()].flatMap((own) => {
    const site = own[0]?.site;
    if (!site) return [];
    const sum = (key: 'payroll' | 'allowance' | 'base' | 'tax'): string =>
      Money.sum(own.map((each) => each[key])).toString();
    return {
      code: site.municipalityCode,
      postcode: site.municipalityPostcode ?? site.postcode,
      name: site.municipalityName,
      establishment: site.name,
      payroll: sum('payroll'),
      allowance: sum('allowance'),
      base: sum('base'),
      tax: sum('tax'),
    };
  });
}

function missingFrom({ code, postcode, name, establishment }: Municipality): Wording[] {
  const needs: [boolean, string, string][] = [
    [/^[1-9]\d{4}$/.test(code ?? ''), 'die Gemeindekennziffer', 'the municipality code'],
    [
      /^[1-9]\d{3}$/.test(postcode ?? ''),
      'die vierstellige PLZ der Gemeinde',
      'the municipality’s four-digit postcode',
    ],
    [
      /^[\p{Script=Latin} .,'()/-]+$/u.test(name ?? ''),
      'der Name der Gemeinde, ohne Ziffern',
      'the municipality’s name, without digits',
    ],
  ];
  return needs
    .filter(([isThere]) => !isThere)
    .map(([, de, en]) =>
      wording(
        `Im Betrieb „${establishment}“ fehlt ${de}.`,
        `The establishment “${establishment}” lacks ${en}.`,
      ),
    );
}
