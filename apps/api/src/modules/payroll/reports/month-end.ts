import { yearChange } from '../closing/year-change.ts';
import { absenceLog, absenceOverview, heavyWorkJournal } from './absence-lists.ts';
import { municipalList, taxOfficeList, viennaLevyList } from './authority-lists.ts';
import { costKeyCheck, costPivot, employeeCosts, profitCentres } from './cost-lists.ts';
import {
  contributionBases,
  contributionList,
  marginalList,
  svReconciliation,
} from './insurer-lists.ts';
import { enteredLines, settledLines, shortTimeList, wageGroupCheck } from './line-lists.ts';
import {
  garnishmentList,
  netList,
  postingList,
  recalculationList,
  serviceFeeCheck,
} from './month-lists.ts';
import { ownReport } from './own-report.ts';
import { reconciliation } from './reconciliation.ts';
import { annualWageAccount, establishmentTotals } from './year-sheets.ts';

/** The lists that follow from settlements, entries and absences. */
export const monthEndReports = [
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
  absenceOverview,
  absenceLog,
  heavyWorkJournal,
  shortTimeList,
  wageGroupCheck,
  serviceFeeCheck,
  costKeyCheck,
  yearChange,
  ownReport,
];
