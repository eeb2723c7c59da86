import type { Employee, EmploymentRecord, EmploymentStatus } from '@kontor/contracts/payroll';

export interface TabProps {
  employee: Employee;
  employment: EmploymentRecord;
}

export interface StatusProps extends TabProps {
  status: EmploymentStatus;
}
