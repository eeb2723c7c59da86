import type { Company } from '@kontor/contracts/companies';
import { nameOf, type Employee } from '@kontor/contracts/payroll';
import { formatMonth, type Month } from '@kontor/domain/calendar';
import type { Content } from '@kontor/formats/pdf';

export const GREY = '#555555';
export const PAGE_MARGINS: [number, number, number, number] = [56, 48, 48, 40];

export function letterhead(company: Company, title: string, month: Month, remark = ''): Content {
  return {
    columns: [
      [{ text: company.name, bold: true, fontSize: 11 }, ...addressOf(company)],
      {
        alignment: 'right',
        stack: [
          { text: title, bold: true, fontSize: 14 },
          { text: formatMonth(month, 'de'), fontSize: 11 },
          { text: remark, bold: true },
        ],
      },
    ],
  };
}

export function addressee(employee: Employee): Content {
  const name = [employee.degree, nameOf(employee), employee.degreeAfter].filter(Boolean).join(' ');
  return { fontSize: 11, stack: [{ text: name, bold: true }, ...addressOf(employee)] };
}

function addressOf(at: Pick<Employee, 'street' | 'postcode' | 'town'>): string[] {
  return [at.street ?? '', [at.postcode, at.town].filter(Boolean).join(' ')];
}
