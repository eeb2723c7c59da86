// The employer as the authorities know it.

import type { Company } from '@kontor/contracts/companies';
import type { Establishment } from '@kontor/contracts/payroll';
import {
  carrierOf,
  type DataSetCode,
  type Envelope,
  type Frame,
  type Values,
} from '@kontor/formats/elda';
import { getCompany } from '#modules/companies';
import { localTime, type Context } from '#platform/context';
import { loadSetup, type Setup } from '../settings/setup.ts';

export interface Employer {
  readonly company: Company;
  readonly setup: Setup;
  readonly name: string;
}

export async function loadEmployer(context: Context): Promise<Employer> {
  const setup = await loadSetup(context);
  const company = await getCompany(context);
  return { company, setup, name: setup.main.reportedName ?? company.name };
}

export function establishmentNumbered({ setup }: Employer, number: string): Establishment {
  return setup.establishments.get(number) ?? setup.main;
}

export function taxNumberOf({ setup, company }: Employer, office: Establishment): string {
  return office.taxNumber ?? setup.main.taxNumber ?? company.taxNumber?.replace(/\D/g, '') ?? '';
}

export function accountFields({ name }: Employer, insurer: Establishment): Values {
  return {
    BKNR: insurer.contributionAccount ?? '',
    DGNA: name,
    DTEL: insurer.phone ?? '',
    MAIL: insurer.email ?? '',
  };
}

export function envelopeTo({ state }: Establishment, dataSet: DataSetCode): Envelope {
  return { dataSet, carrier: carrierOf(state) };
}

/** The company's address, or else that of its main establishment. */
export function addressOf({
  company,
  setup: { main },
}: Employer): Record<'street' | 'postcode' | 'town', string> {
  return {
    street: company.street ?? [main.street, main.houseNumber].filter(Boolean).join(' '),
    postcode: company.postcode ?? main.postcode ?? '',
    town: company.town ?? main.town ?? '',
  };
}

export function frameOf(employer: Employer, now: Date, carrier: string, number: number): Frame {
  const { main } = employer.setup;
  const { street, postcode, town } = addressOf(employer);
  return {
    serialNumber: main.eldaSerialNumber ?? '',
    carrier,
    test: main.eldaTest,
    number,
    ...localTime(now),
    vendor: {
      name: main.senderName ?? employer.name,
      country: 'A',
      street: main.senderStreet ?? street,
      postcode: main.senderPostcode ?? postcode,
      town: main.senderTown ?? town,
      email: main.senderEmail ?? '',
      software: 'Kontor',
    },
  };
}
