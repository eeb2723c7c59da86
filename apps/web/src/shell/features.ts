import type { Company } from '@kontor/contracts/companies';
import { wording, type Wording } from '@kontor/domain/wording';
import { assets } from '#features/assets';
import { banking } from '#features/banking';
import { companies } from '#features/companies';
import { exchange } from '#features/exchange';
import { ledger } from '#features/ledger';
import { dunning } from '#features/ledger/dunning';
import { periodEnd } from '#features/ledger/period-end';
import { overview } from '#features/overview';
import { payments } from '#features/payments';
import { payroll } from '#features/payroll';
import { platform } from '#features/platform';
import { tax } from '#features/tax';
import type { Destination, LinkTargets, Section } from '#ui/feature';

const FEATURES = [
  overview,
  companies,
  ledger,
  tax,
  periodEnd,
  payments,
  banking,
  dunning,
  assets,
  payroll,
  exchange,
  platform,
];

export const DESTINATIONS = FEATURES.flatMap(({ screens }) => screens);

export const LINK_TARGETS: LinkTargets = Object.fromEntries(
  FEATURES.flatMap(({ links }) => Object.entries(links ?? {})),
);

export const SECTIONS: readonly [Exclude<Section, 'start'>, Wording][] = [
  ['ledger', wording('Buchhaltung', 'Ledger')],
  ['period-end', wording('Abschluss', 'Period end')],
  ['payments', wording('Zahlungsverkehr', 'Payments')],
  ['assets', wording('Anlagen', 'Fixed assets')],
  ['payroll', wording('Personalverrechnung', 'Payroll')],
  ['exchange', wording('Datenaustausch', 'Data exchange')],
  ['master-data', wording('Stammdaten', 'Master data')],
  ['settings', wording('Einstellungen', 'Settings')],
];

export function isOpenTo({ rights, country }: Company, destination: Destination): boolean {
  return rights.includes(destination.right) && country === (destination.country ?? country);
}

export interface MenuEntry {
  readonly path: string;
  readonly section: Section;
  readonly title: Wording;
}

export function menuOf(company: Company): MenuEntry[] {
  return DESTINATIONS.flatMap((destination) =>
    destination.menu && isOpenTo(company, destination)
      ? { path: destination.path, ...destination.menu }
      : [],
  );
}
