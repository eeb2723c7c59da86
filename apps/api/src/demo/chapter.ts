import type { Month } from '@kontor/domain/calendar';
import type { Context } from '#platform/context';

/** The sample's books run over these months. The last one's batches are left open. */
export const FIRST_MONTH: Month = '2025-01';
export const LAST_MONTH: Month = '2026-11';

/** The sample's own bank. */
export const BANK_ACCOUNT = '2800';

export interface Sample {
  readonly bankId: string;
}

/** One subject's part in the sample company. */
export interface Chapter {
  begin?(context: Context, sample: Sample): Promise<void>;
  month?(context: Context, month: Month, sample: Sample): Promise<void>;
  /** After the last month. */
  end?(context: Context, sample: Sample): Promise<void>;
}
