import type { Link, Right } from '@kontor/contracts/endpoint';
import type { Country } from '@kontor/domain/identifiers';
import type { Wording } from '@kontor/domain/wording';
import type { ComponentType } from 'react';

export type Section =
  | 'start'
  | 'ledger'
  | 'period-end'
  | 'payments'
  | 'assets'
  | 'payroll'
  | 'exchange'
  | 'master-data'
  | 'settings';

export interface Destination {
  /** Below the company's address, such as `vouchers/:voucherId`. */
  readonly path: string;
  readonly right: Right;
  /** Only for companies of this country. */
  readonly country?: Country;
  /** Where it stands in the navigation and in Ctrl+K. */
  readonly menu?: { readonly section: Section; readonly title: Wording };
  /** Left out where the path leads to another feature's screen, such as a report. */
  readonly load?: () => Promise<ComponentType>;
}

/** For each target of a link from the server: its screen, and the right needed there. */
export type LinkTargets = Record<string, { right: Right; path: (link: Link) => string }>;

/** What a feature adds to the shell. Its screens load on demand. */
export interface Feature {
  readonly screens: readonly Destination[];
  readonly links?: LinkTargets;
}
