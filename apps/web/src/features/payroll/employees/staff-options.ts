import { nameOf, type Employee } from '@kontor/contracts/payroll';
import type { Option } from '#ui/inputs';

export function staffOptions(employees: readonly Employee[]): Option[] {
  return employees.map((employee) => ({ value: employee.number, label: nameOf(employee) }));
}
