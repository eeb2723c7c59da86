// Only what differs from an account's usual position and area is stored.

import { FUNCTIONAL_AREA, FUNCTIONAL_AREA_LABELS } from '@kontor/contracts/companies';
import { positionApi, type AccountPosition } from '@kontor/contracts/ledger';
import { defineError } from '@kontor/domain/errors';
import { normaliseAccountNumber } from '@kontor/domain/ledger';
import {
  isDividedByArea,
  POSITION_LABELS,
  positionsFor,
  usualArea,
  usualPosition,
} from '@kontor/domain/ledger/period-end';
import { wording } from '@kontor/domain/wording';
import type { ChangeSubject } from '#platform/changes';
import type { Context } from '#platform/context';
import { pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { defineReport } from '#platform/reports';
import { LABELS } from '../../reports/vocabulary.ts';

export type Positions = ReadonlyMap<string, AccountPosition>;

const POSITION = wording('Posten', 'Position');

const otherStatement = defineError('position-in-other-statement', (p: { number: string }) => ({
  de: `Dieser Posten passt nicht zur Kontoart von ${p.number}: Erträge und Aufwendungen gehören in die GuV, alle anderen Konten in die Bilanz.`,
  en: `This position does not fit the type of ${p.number}: revenue and expenses belong in profit and loss, all other accounts in the balance sheet.`,
}));

const areaMisplaced = defineError('functional-area-misplaced', () => ({
  de: 'Einen Funktionsbereich haben nur betriebliche Aufwendungen. Lassen Sie das Feld leer.',
  en: 'Only operating expenses have a functional area. Leave the field empty.',
}));

export const positionSubject: ChangeSubject = {
  key: 'statement-account',
  label: wording('Kontenzuordnung', 'Account position'),
  right: 'ledger:read',
  title: ['account'],
  fields: {
    position: { label: POSITION, choices: POSITION_LABELS },
    functionalArea: { label: FUNCTIONAL_AREA, choices: FUNCTIONAL_AREA_LABELS },
  },
};

export const positionRoutes = [
  route(positionApi.list, async (context, { query }) =>
    pageAmong([...(await loadPositions(context)).values()], query),
  ),

  route(positionApi.assign, async (context, { params, body }) => {
    const { db, companyId } = context;
    const account = normaliseAccountNumber(params.number);
    const before = found((await loadPositions(context)).get(account));
    const position = body.position ?? before.usualPosition;
    if (position && !positionsFor(before.type).includes(position)) {
      throw otherStatement(before).at('position');
    }
    const { functionalArea = null } = body;
    if (functionalArea && !isDividedByArea(position)) throw areaMisplaced().at('functionalArea');

    const chosen = {
      position: position === before.usualPosition ? null : position,
      functionalArea: functionalArea === usualArea(position) ? null : functionalArea,
    };
    if (chosen.position ?? chosen.functionalArea) {
      await db.statementAccount.upsert({
        where: { companyId_account: { companyId, account } },
        create: { companyId, account, ...chosen },
        update: chosen,
      });
    } else {
      await db.statementAccount.deleteMany({ where: { companyId, account } });
    }
    return { ...before, position, functionalArea: functionalArea ?? usualArea(position) };
  }),
];

export const positionReport = defineReport({
  key: 'account-positions',
  title: wording('Kontenzuordnung', 'Account positions'),
  description: wording(
    'Wo jedes Sachkonto in Bilanz, GuV und BWA steht',
    'Where each ledger account stands in the statements',
  ),
  section: 'master-data',
  right: 'ledger:read',
  parameters: {},
  rows: async (context) =>
    Array.from(
      (await loadPositions(context)).values(),
      ({ number, name, position, functionalArea }) => ({
        number,
        name,
        position: position && POSITION_LABELS[position][context.language],
        functionalArea: functionalArea && FUNCTIONAL_AREA_LABELS[functionalArea][context.language],
      }),
    ),
  columns: {
    number: { label: LABELS.account, type: 'text', width: 8 },
    name: { label: LABELS.name, type: 'text', width: 44 },
    position: { label: POSITION, type: 'text', width: 44 },
    functionalArea: { label: FUNCTIONAL_AREA, type: 'text', width: 16 },
  },
});

/** Of every ledger account, by its number. */
export async function loadPositions({ db, companyId }: Context): Promise<Positions> {
  const { chart } = await db.company.findUniqueOrThrow({ where: { id: companyId } });
  const accounts = await db.account.findMany({
    where: { companyId, controlAccount: null },
    include: { statementPosition: true },
    orderBy: { number: 'asc' },
  });
  return new Map(
    accounts.map(({ number, name, type, statementPosition }) => {
      const usual = usualPosition(chart, { number, type });
      // A position chosen before the account's type was changed may no longer fit.
      const chosen = positionsFor(type).find((key) => key === statementPosition?.position);
      const position = chosen ?? usual;
      const functionalArea = isDividedByArea(position)
        ? (statementPosition?.functionalArea ?? usualArea(position))
        : null;
      return [number, { number, name, type, position, usualPosition: usual, functionalArea }];
    }),
  );
}
