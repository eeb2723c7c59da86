// Reports and records as the API shows them.

import type { OutboxReport, ReportFinding, ShownRecord } from '@kontor/contracts/payroll';
import { wording, type Language } from '@kontor/domain/wording';
import {
  checkRecord,
  dataSetOf,
  mbgmTotal,
  recordOf,
  showFields,
  type EldaRecord,
  type Finding,
} from '@kontor/formats/elda';
import { isHeld, type Draft } from './drafts.ts';
import type { Filed } from './filed.ts';

const MBGM_CORRECTION = wording('mBGM, Storno und Neumeldung', 'mBGM, cancelled and reported anew');
const STATEMENT_TITLES = new Map([
  ['K', wording('Korrektur des Lohnzettels', 'Corrected wage statement')],
  ['S', wording('Storno des Lohnzettels', 'Cancelled wage statement')],
]);

export function showReport(report: Draft | Filed, language: Language): OutboxReport {
  const { reference, kind, employeeId, name, period, dueOn, envelope, records } = report;
  return {
    reference,
    kind,
    employeeId,
    name,
    period,
    dueOn,
    title: titleOf(report, language),
    amount: envelope.head?.SART === 'PS' ? mbgmTotal(records).toString() : null,
    ...('state' in report
      ? { state: report.state, fileId: report.fileId, findings: [] }
      : {
          state: isHeld(report) ? 'held' : 'ready',
          fileId: null,
          findings: showFindings(report.findings, language),
        }),
  };
}

export function showFindings(findings: readonly Finding[], language: Language): ReportFinding[] {
  return findings.map(({ label, wording: detail, ...rest }) => ({
    ...rest,
    label: label[language],
    detail: detail[language],
  }));
}

export function describeFaults({ findings }: Draft, language: Language): string {
  return findings
    .filter(({ holdsBack }) => holdsBack)
    .map(
      (each) =>
        `${each.label[language]}: ${each.wording[language]}${each.rule && ` (${each.rule})`}`,
    )
    .join(' ');
}

export function showRecords(
  records: readonly EldaRecord[],
  language: Language,
  withEmptyFields: boolean,
): { records: ShownRecord[] } {
  return {
    records: records.map((record) => {
      const type = record.values.SART ?? '';
      return {
        type,
        title: record.layout.kinds[type]?.[language] ?? type,
        fields: showFields(record, language).filter(({ value }) => withEmptyFields || value),
        findings: showFindings(checkRecord(record), language),
      };
    }),
  };
}

function titleOf({ kind, envelope, records }: Draft | Filed, language: Language): string {
  if (kind === 'mbgm' && records[0]?.SART?.startsWith('R') && records.length > 1)
    return MBGM_CORRECTION[language];
  return (kind === 'mbgm' ? records.slice(0, 1) : records)
    .map(
      (values) =>
        STATEMENT_TITLES.get(values.KORR ?? '') ??
        recordOf(dataSetOf(envelope), values).layout.kinds[values.SART ?? ''],
    )
    .map((title) => title?.[language])
    .join(', ');
}
