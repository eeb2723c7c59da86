// The joinery's staff. All of them are invented.

import { employeeApi, type NewEmployee } from '@kontor/contracts/payroll';
import { isSvNumber } from '@kontor/domain/identifiers';
import type { z } from 'zod';
import { austrianIban, pick } from './invented.ts';

type Person = Omit<z.input<typeof employeeApi.create.body>, 'svNumber' | 'iban'>;

const WELS = { postcode: '4600', town: 'Wels' };

const PEOPLE: readonly Person[] = [
  {
    firstName: 'Gerhard',
    familyName: 'Aichinger',
    birthDate: '1964-09-12',
    street: 'Birkenweg 7',
    ...WELS,
    entryDate: '1998-03-02',
    group: 'salaried',
    occupation: 'Werkstattleiter',
    monthlyPay: '4380.00',
    benefitInKind: '486.00',
    companyCar: true,
  },
  {
    firstName: 'Sabine',
    familyName: 'Eder',
    birthDate: '1986-04-23',
    street: 'Lindenstraße 31/4',
    ...WELS,
    entryDate: '2017-09-01',
    group: 'salaried',
    occupation: 'Büro, Teilzeit',
    monthlyPay: '2140.00',
    soleEarner: true,
    children: [{ name: 'Lena', birthDate: '2015-02-17', familyBonusPercent: 100 }],
  },
  {
    firstName: 'Marko',
    familyName: 'Jurić',
    birthDate: '1990-11-05',
    street: 'Am Hang 12',
    postcode: '4560',
    town: 'Kirchdorf an der Krems',
    entryDate: '2019-05-06',
    group: 'worker',
    occupation: 'Tischler',
    monthlyPay: '2960.00',
    commuterKind: 'large',
    commuterKm: 38,
    commuterDays: 20,
    children: [
      { name: 'Ana', birthDate: '2018-06-30', familyBonusPercent: 50 },
      { name: 'Luka', birthDate: '2021-10-09', familyBonusPercent: 50 },
    ],
  },
  {
    firstName: 'Jonas',
    familyName: 'Pühringer',
    birthDate: '2008-07-19',
    street: 'Mühlbachgasse 3',
    postcode: '4614',
    town: 'Marchtrenk',
    entryDate: '2024-09-02',
    group: 'worker-apprentice',
    occupation: 'Tischlerlehrling',
    monthlyPay: '1090.00',
  },
  {
    firstName: 'Emine',
    familyName: 'Kaya',
    birthDate: '1978-01-28',
    street: 'Gartenzeile 18/2',
    ...WELS,
    entryDate: '2022-02-01',
    group: 'worker-marginal',
    occupation: 'Reinigung',
    monthlyPay: '480.00',
  },
  {
    firstName: 'Theresa',
    familyName: 'Wimmer',
    birthDate: '1999-08-14',
    street: 'Traunuferweg 22',
    postcode: '4650',
    town: 'Lambach',
    entryDate: '2026-04-13',
    group: 'worker',
    occupation: 'Tischlerin',
    monthlyPay: '2780.00',
  },
];

const FIRST_IBAN = 500;

export const STAFF: readonly NewEmployee[] = PEOPLE.map((person, index) =>
  employeeApi.create.body.parse({
    ...person,
    svNumber: svNumberOf(person),
    iban: austrianIban(FIRST_IBAN + index),
  }),
);

/** The first serial number from an invented one on whose check digit fits. */
function svNumberOf({ familyName, birthDate }: Person): string {
  const born = birthDate.slice(2).split('-').reverse().join('');
  let serial = pick(familyName, 1000, 9000);
  while (!isSvNumber(`${serial}${born}`)) serial++;
  return `${serial}${born}`;
}
