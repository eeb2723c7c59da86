import {
  wageStatementApi,
  type Employee,
  type WageStatement,
  type WageStatementRow,
} from '@kontor/contracts/payroll';
import { defineError } from '@kontor/domain/errors';
import { Money } from '@kontor/domain/money';
import { STATEMENT_SUMS } from '@kontor/domain/payroll';
import { wording, type Language } from '@kontor/domain/wording';
import {
  checkRecord,
  dataSetOf,
  recordOf,
  showFields,
  type ShownField,
} from '@kontor/formats/elda';
import type { Context } from '#platform/context';
import { jsonColumn, pageAmong } from '#platform/database';
import { found } from '#platform/errors';
import { Download, route } from '#platform/http';
import { employeeSubject } from '../../employees/listing.ts';
import { findEmployees } from '../../employees/records.ts';
import { holdPayroll } from '../../settings/establishment.ts';
import { loadEmployer, type Employer } from '../employer.ts';
import { draftsOf, isHeld } from '../outbox/drafts.ts';
import { findFiled, inMode, latestOf } from '../outbox/filed.ts';
import { showFindings } from '../outbox/shown.ts';
import { yearIn } from '../../months/path-parameters.ts';
import { renderStatements } from './pdf.ts';
import { loadStatements, type Statement } from './statements.ts';

interface Selected {
  readonly employer: Employer;
  readonly statements: Statement[];
}

/** Of the texts, those that may need shortening, and the kind of statement. */
const EDITABLE_TEXTS = ['ARTL', 'ANAM', 'ATIT', 'AADR', 'ALKZ', 'AORT', 'LDKZA'];
const TECHNICAL =
  /^(SA|UVST|OBUS|VSTR|FSART|CL|STNRL|DVRN|ARTU|[DZ]TUE|REF|FEHL|STAT|INTE|KORR|[WZ]OBD)/;
const OF_CHILD = /^K[A-Z]+\d+$/;

const notEditable = defineError('statement-field-fixed', () => ({
  de: 'Dieses Feld lässt sich nicht ändern. Es folgt aus den Stammdaten oder aus anderen Feldern.',
  en: 'This field cannot be changed. It follows from the master data or from other fields.',
}));

const notFitting = defineError(
  'statement-value-invalid',
  (detail: { de: string; en: string }) => detail,
);

const noStatements = defineError(
  'no-wage-statements',
  () => ({
    de: 'In diesem Jahr gibt es keinen Lohnzettel. Rechnen Sie zuerst ab.',
    en: 'There is no wage statement in this year. Settle its months first.',
  }),
  'conflict',
);

export const statementSubject = employeeSubject(
  'wage-statement',
  wording('Lohnzettel', 'Wage statement'),
  {
    year: { label: wording('Jahr', 'Year'), word: String },
    changes: {
      label: wording('Manuelle Änderungen', 'Manual changes'),
      word: (changes) =>
        Object.entries(Object(changes))
          .map((entry) => entry.join(' '))
          .join(', '),
    },
  },
);

export const wageStatementRoutes = [
  route(wageStatementApi.list, async (context, { params, query }) =>
    pageAmong(await rowsOf(context, await select(context, yearIn(params))), query),
  ),

  route(wageStatementApi.print, async (context, { params, query: { statementKey: key } }) => {
    const { employer, statements } = await select(context, yearIn(params), key);
    if (statements.length === 0) throw noStatements();
    const name = ['L16', params.year, key && statements[0]?.employee.number]
      .filter(Boolean)
      .join('-');
    return new Download(
      `${name}.pdf`,
      'application/pdf',
      await renderStatements(employer, statements),
    );
  }),

  route(wageStatementApi.get, (context, { params }) =>
    readStatement(context, yearIn(params), params.statementKey),
  ),

  route(wageStatementApi.change, async (context, { params, body }) => {
    const { db, companyId } = context;
    const year = yearIn(params);
    await holdPayroll(context);
    const statement = found((await select(context, year, params.statementKey)).statements[0]);
    const changes = checkedChanges(statement, body.changes);
    const key = {
      companyId,
      employeeId: statement.employee.id,
      year,
      sequence: statement.sequence,
      kind: statement.kind,
    };
    const data = { changes: jsonColumn(changes), basis: statement.basis };
    if (Object.keys(changes).length === 0) await db.wageStatementChange.deleteMany({ where: key });
    else
      await db.wageStatementChange.upsert({
        where: { companyId_employeeId_year_sequence_kind: key },
        create: { ...key, ...data },
        update: data,
      });
    return readStatement(context, year, params.statementKey);
  }),
];

async function select(context: Context, year: number, key?: string): Promise<Selected> {
  const employer = await loadEmployer(context);
  const isChosen = ({ id }: Employee): boolean => key?.startsWith(id) ?? true;
  const statements = await loadStatements(
    context,
    employer,
    (await findEmployees(context)).filter(isChosen),
    year,
  );
  return { employer, statements: statements.filter((each) => each.key === (key ?? each.key)) };
}

async function rowsOf(
  context: Context,
  { employer, statements }: Selected,
): Promise<WageStatementRow[]> {
  const wanted = statements.map((each) => each.wanted);
  const filed = await findFiled(context, {
    subject: { in: wanted.map(({ subject }) => subject) },
    ...inMode(employer.setup.main.eldaTest),
  });
  const latest = latestOf(filed);
  const drafts = new Map(
    draftsOf(context, employer, wanted, filed).map((each) => [each.subject, each]),
  );
  return statements.map(
    ({
      key,
      kind,
      employee,
      taxNumber,
      from,
      to,
      isComplete,
      changes,
      isStale,
      wanted: { subject, name, report },
    }) => {
      const draft = drafts.get(subject);
      const amount = (field: string): string => Money.of(report[0]?.[field] ?? 0).toString();
      const pending = draft && (isHeld(draft) ? 'held' : 'ready');
      return {
        key,
        kind,
        employeeId: employee.id,
        number: employee.number,
        name,
        taxNumber,
        from,
        to,
        gross: amount('B210'),
        taxable: amount('B245'),
        wageTax: amount('BIEL'),
        state:
          (isComplete || latest.has(subject)
            ? (pending ?? latest.get(subject)?.state)
            : undefined) ?? 'running',
        changed: Object.keys(changes).length > 0,
        stale: isStale,
        findings: showFindings(draft?.findings ?? [], context.language),
      };
    },
  );
}

async function readStatement(context: Context, year: number, key: string): Promise<WageStatement> {
  const selected = await select(context, year, key);
  const statement = found(selected.statements[0]);
  const fields = fieldsOf(statement, context.language).map((field) => ({
    ...field,
    calculated: statement.calculated[field.name] ?? '',
    manual: statement.changes[field.name] ?? null,
    editable: isEditable(field),
  }));
  return {
    ...found((await rowsOf(context, selected))[0]),
    fields: fields.filter(({ editable, value }) => editable || value),
  };
}

function fieldsOf({ wanted: { envelope, report } }: Statement, language: Language): ShownField[] {
  return showFields(recordOf(dataSetOf(envelope), report[0] ?? {}), language).filter(
    ({ name }) => !TECHNICAL.test(name),
  );
}

function isEditable({ name, kind }: ShownField): boolean {
  if (STATEMENT_SUMS.includes(name) || OF_CHILD.test(name)) return false;
  return kind !== 'text' || EDITABLE_TEXTS.includes(name);
}

function checkedChanges(
  statement: Statement,
  given: Record<string, string | null>,
): Record<string, string> {
  const editable = new Set(
    fieldsOf(statement, 'de')
      .filter(isEditable)
      .map(({ name }) => name),
  );
  const entries = Object.entries(given).flatMap(([name, value]) => {
    if (!editable.has(name)) throw notEditable().at('changes', name);
    if (!value) return [];
    const record = recordOf(dataSetOf(statement.wanted.envelope), { SART: 'L1', [name]: value });
    const fault = checkRecord(record).find(
      ({ field, rule, holdsBack }) => field === name && !rule && holdsBack,
    );
    if (fault) throw notFitting(fault.wording).at('changes', name);
    return [[name, value]];
  });
  return Object.fromEntries(entries);
}
