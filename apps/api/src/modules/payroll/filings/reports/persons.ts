// The reports that describe a person: the request for an SV number, an address abroad, care leave.

import { termsIn, type Employee, type Establishment } from '@kontor/contracts/payroll';
import { monthOf } from '@kontor/domain/calendar';
import { nationalityCode, vehicleCode, type Values } from '@kontor/formats/elda';
import { establishmentOf } from '../../settings/setup.ts';
import { accountFields, envelopeTo, type Employer } from '../employer.ts';
import { isBeforeKontor, isRegistered, noticeDueAfter, type Insured } from './registrations.ts';
import { about, personFields, type Wanted } from './wanted.ts';

const SEXES = { male: '1', female: '2', diverse: '3', open: '4', inter: '6' };

export function numberRequestOf(employer: Employer, employee: Employee): Wanted[] {
  const employment = employee.employments.find(
    (each) => isRegistered(each) || each.duration === 'casual',
  );
  if (employee.svNumber || !employment) return [];
  const { entryDate } = employment;
  const insurer = insurerOn({ employer, employment }, entryDate);
  const request = {
    SART: 'VS',
    ...accountFields(employer, insurer),
    ...identityOf(employee),
    AKGV: employee.degree ?? '',
    AKGH: employee.degreeAfter ?? '',
    ...residenceOf(employee),
  };
  return [
    {
      ...about(employee),
      subject: `number-request ${employee.id}`,
      kind: 'number-request',
      period: entryDate,
      dueOn: entryDate,
      envelope: envelopeTo(insurer, 'VS'),
      report: [request],
      onlyAsCorrection: isBeforeKontor(employment, entryDate),
    },
  ];
}

/** `requested` is the request for the SV number, which carried an address too. */
export function addressReportOf(
  employer: Employer,
  employee: Employee,
  requested: Values | undefined,
): Wanted[] {
  const employment = employee.employments.findLast(isRegistered);
  if (employee.country === 'AT' || !employee.svNumber || !employment) return [];
  const { entryDate } = employment;
  const insurer = insurerOn({ employer, employment }, entryDate);
  const residence = residenceOf(employee);
  return [
    {
      ...about(employee),
      subject: `address ${employee.id}`,
      kind: 'address',
      period: entryDate,
      dueOn: noticeDueAfter(entryDate),
      envelope: envelopeTo(insurer, 'AV'),
      report: [
        { SART: 'AV', ...accountFields(employer, insurer), VSNR: employee.svNumber, ...residence },
      ],
      onlyAsCorrection: Object.entries(residence).every(
        ([name, value]) => requested?.[name] === value,
      ),
    },
  ];
}

export function careLeavesOf(insured: Insured): Wanted[] {
  const { employer, employee, employment } = insured;
  const { WKFZ, PLZL, WORT } = residenceOf(employee);
  return insured.leaves.flatMap(({ id, reason, from, to, payBefore, payDuring }) => {
    if (!reason.startsWith('care')) return [];
    const insurer = insurerOn(insured, from);
    const shared = {
      ...accountFields(employer, insurer),
      ...identityOf(employee),
      AKGR: employee.degree ?? '',
      WKFZ,
      PLZL,
      WORT,
      STRA: employee.street ?? '',
      KART: reason.slice(-2),
    };
    const start = {
      ...shared,
      SART: '80',
      ADAT: from,
      EVFH: payBefore ?? '',
      EWFH: payDuring ?? '',
    };
    return [start, ...(to ? [{ ...shared, SART: '81', ADAT: to }] : [])].map((values): Wanted => ({
      ...about(employee),
      subject: `care-leave ${id} ${values.SART}`,
      kind: 'care-leave',
      period: values.ADAT,
      dueOn: noticeDueAfter(values.ADAT),
      envelope: envelopeTo(insurer, 'FH'),
      report: [values],
      onlyAsCorrection: isBeforeKontor(employment, values.ADAT),
    }));
  });
}

export function insurerOn(
  { employer, employment }: Pick<Insured, 'employer' | 'employment'>,
  date: string,
): Establishment {
  return establishmentOf(employer.setup, termsIn(employment, monthOf(date)), 'insurerOf');
}

function identityOf(employee: Employee): Values {
  return {
    ...personFields(employee),
    GEBD: employee.birthDate,
    FNA1: employee.formerName ?? '',
    GESL: employee.sex ? SEXES[employee.sex] : '',
    STSL: nationalityCode(employee.nationality) ?? '',
  };
}

/** `Lindenstraße 31/4` has the house number 31 and the door 4. */
function residenceOf({ street, postcode, town, country }: Employee): Values {
  const [, name = street ?? '', house = '', door = ''] =
    /^(.*\D)\s(\d+\s?[a-z]?)(?:\/(.{1,10}))?$/i.exec(street ?? '') ?? [];
  return {
    WKFZ: vehicleCode(country) ?? '',
    PLZL: postcode ?? '',
    WORT: town ?? '',
    WSTR: name,
    WHNR: house,
    WTUR: door,
  };
}
