import type { Country } from '../../identifiers/index.ts';
import type { DimensionKind } from '../assignment.ts';
import type { Books } from '../books.ts';

export interface Dimension {
  readonly kind: DimensionKind;
  readonly code: string;
  readonly name: string;
  readonly active: boolean;
}

export interface VatIds {
  readonly vatId: string | null;
  readonly secondVatId: string | null;
}

/** The books, and what else voucher entry looks things up in. */
export interface Desk extends Books {
  readonly company: VatIds & {
    readonly country: Country;
    readonly defaultBranch: string | null;
    readonly discountGraceDays: number;
    readonly quickClearing: boolean;
  };
  readonly partners: ReadonlyMap<string, VatIds>;
  readonly dimensions: readonly Dimension[];
}
