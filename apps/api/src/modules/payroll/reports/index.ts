import { absenceCalendar } from './absences/absence-calendar.ts';
import { absenceLog, absenceOverview } from './absences/absence-lists.ts';
import { garnishmentList } from './authorities/garnishment-list.ts';
import { contributionBases, contributionList, marginalList } from './authorities/insurer-lists.ts';
import { shortTimeList } from './authorities/short-time-list.ts';
import { svReconciliation } from './authorities/sv-reconciliation.ts';
import { municipalList, taxOfficeList, viennaLevyList } from './authorities/tax-lists.ts';
import { costKeyCheck } from './checks/cost-key-check.ts';
import { serviceFeeCheck } from './checks/service-fee-check.ts';
import { wageGroupCheck } from './checks/wage-group-check.ts';
import { profitCentres } from './costs/cost-centres.ts';
import { costPivot, employeeCosts } from './costs/cost-lists.ts';
import { enteredLines } from './lines/entry-log.ts';
import { settledLines } from './lines/settled-lines.ts';
import { netList } from './month/net-list.ts';
import { postingList } from './month/posting-list.ts';
import { reconciliation } from './month/reconciliation.ts';
import { wageJournal } from './month/wage-journal.ts';
import { ownReport } from './own/own-report.ts';
import { heavyWorkJournal } from './staff/heavy-work-journal.ts';
import { masterDataReports } from './staff/index.ts';
import { recalculationList } from './year/recalculation-list.ts';
import { wageAccount } from './year/wage-account.ts';
import { yearChange } from './year/year-change.ts';
import { annualWageAccount, establishmentTotals } from './year/year-sheets.ts';

/** In the order in which they are offered. */
export const payrollReports = [
  wageJournal,
  wageAccount,
  reconciliation,
  netList,
  postingList,
  annualWageAccount,
  establishmentTotals,
  recalculationList,
  contributionList,
  svReconciliation,
  contributionBases,
  marginalList,
  taxOfficeList,
  municipalList,
  viennaLevyList,
  garnishmentList,
  employeeCosts,
  costPivot,
  profitCentres,
  settledLines,
  enteredLines,
  absenceCalendar,
  absenceOverview,
  absenceLog,
  heavyWorkJournal,
  shortTimeList,
  wageGroupCheck,
  serviceFeeCheck,
  costKeyCheck,
  yearChange,
  ownReport,
  ...masterDataReports,
];
