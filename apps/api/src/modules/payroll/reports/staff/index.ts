import { groupTree } from './group-tree.ts';
import { leaveList } from './leave-list.ts';
import { masterSheet } from './master-sheet.ts';
import { employeeReport } from './staff-lists.ts';
import { staffStatistics } from './staff-statistics.ts';
import { standingMatrix } from './standing-matrix.ts';
import { startUpRelief } from './start-up-relief.ts';

export const masterDataReports = [
  employeeReport,
  masterSheet,
  standingMatrix,
  groupTree,
  leaveList,
  staffStatistics,
  startUpRelief,
];
