import type { Link } from '@kontor/contracts/endpoint';
import type { ReportColumn } from '@kontor/contracts/platform';
import type { Money } from '@kontor/domain/money';
import type { Wording } from '@kontor/domain/wording';

export type CellValue = string | number | Money | null;

export interface Column<Row> {
  readonly label: Wording;
  readonly type: ReportColumn['type'];
  /** In characters; the screen shares its width out by this. */
  readonly width?: number;
  /** Summed for each group and for the report. With `groups`, only within each group. */
  readonly total?: true | 'groups';
  link?(row: Row): Link | undefined;
}

export function reportLink(key: string, parameters: Record<string, string>): Link {
  return { target: 'report', key, parameters };
}
