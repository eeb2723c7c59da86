/** A value that a workbook stores with its type, as a plain decimal or as `YYYY-MM-DD`. */
export interface StoredValue {
  readonly kind: 'number' | 'date';
  readonly text: string;
}

/** An empty cell is the empty string. */
export type SheetCell = string | StoredValue;

export interface SheetRow {
  readonly line: number;
  /** Undefined where the quotes of a CSV row are broken. */
  readonly fields: readonly SheetCell[] | undefined;
}

export interface Sheet {
  /** Only a workbook's sheets have a name. */
  readonly name?: string;
  /** Without the empty ones. */
  rows(): IteratorObject<SheetRow>;
}

export function textOf(cell: SheetCell): string {
  return typeof cell === 'string' ? cell : cell.text;
}
