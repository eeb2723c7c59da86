import { outboxApi } from '@kontor/contracts/payroll';
import { dataSetOf, readElda, recordOf } from '@kontor/formats/elda';
import { found } from '#platform/errors';
import { route } from '#platform/http';
import { monthIn } from '../../months/path-parameters.ts';
import { getEstablishment, holdPayroll } from '../../settings/establishment.ts';
import { isHeld, recordsOf } from './drafts.ts';
import { findDue } from './due.ts';
import { findFiled, inMode } from './filed.ts';
import { findOutboxFiles, markSent, withdrawFile, withdrawReport } from './files.ts';
import { showRecords, showReport } from './shown.ts';
import { chooseDrafts, noteFiledElsewhere, writeReports } from './write.ts';

export const outboxRoutes = [
  route(outboxApi.get, async (context, { params, query: { employeeId } }) => {
    const month = monthIn(params);
    const { eldaTest: test } = await getEstablishment(context);
    const due = await findDue(context, month, employeeId);
    const filed = await findFiled(context, {
      ...inMode(test),
      ...(employeeId ? { employeeId } : { month }),
    });
    const unsent = { sentOn: null, withdrawn: false, test };
    return {
      test,
      due: due.map((each) => showReport(each, context.language)),
      filed: filed.reverse().map((each) => showReport(each, context.language)),
      files: employeeId
        ? []
        : (await findOutboxFiles(context, { OR: [{ month }, unsent] })).reverse(),
    };
  }),

  route(outboxApi.report, async (context, { params, query }) => {
    const { reference } = params;
    const [filed] = await findFiled(context, { reference });
    if (filed) {
      const records = filed.records.map((values) => recordOf(dataSetOf(filed.envelope), values));
      const shown = showRecords(records, context.language, query.withEmptyFields);
      return { records: shown.records.map((each) => ({ ...each, findings: [] })) };
    }
    const draft = (await findDue(context, monthIn(params))).find(
      (each) => each.reference === reference,
    );
    return showRecords(recordsOf(context, found(draft)), context.language, query.withEmptyFields);
  }),

  route(outboxApi.write, async (context, { params, body: { references } }) => {
    const month = monthIn(params);
    await holdPayroll(context);
    const due = await findDue(context, month);
    const chosen = references ? chooseDrafts(due, references) : due;
    return {
      files: await writeReports(context, month, chosen),
      heldBack: chosen.filter(isHeld).map((each) => showReport(each, context.language)),
    };
  }),

  route(outboxApi.fileElsewhere, async (context, { params, body: { references } }) => {
    const month = monthIn(params);
    await holdPayroll(context);
    await noteFiledElsewhere(
      context,
      month,
      chooseDrafts(await findDue(context, month), references),
    );
  }),

  route(outboxApi.withdrawReport, async (context, { params }) => {
    await holdPayroll(context);
    await withdrawReport(context, params.reference);
  }),

  route(outboxApi.file, async (context, { params: { fileId } }) =>
    found((await findOutboxFiles(context, { fileId }))[0]),
  ),

  route(outboxApi.records, async ({ db, companyId, language }, { params, query }) => {
    const file = found(
      await db.file.findFirst({ where: { companyId, id: params.fileId, kind: 'elda' } }),
    );
    return showRecords(readElda(file.content), language, query.withEmptyFields);
  }),

  route(outboxApi.markSent, async (context, { params, body }) => {
    await holdPayroll(context);
    return markSent(context, params.fileId, body.sentOn ?? context.today, body.protocolNumber);
  }),

  route(outboxApi.withdrawFile, async (context, { params }) => {
    await holdPayroll(context);
    await withdrawFile(context, params.fileId);
  }),

  route(outboxApi.inspect, async ({ language }, { body, query }) =>
    showRecords(readElda(body), language, query.withEmptyFields),
  ),
];
