// What has to be sent so that the authority, which holds one report, holds another.
// Each kind of report has its own way; all of them quote the reference of what they replace.

import { CARE_LEAVE } from './insured/person-layouts.ts';
import { permitted, type Values } from './records/record.ts';
import { REGISTRATION } from './insured/registration-layout.ts';

/** The first record is the report; only an mBGM has more. */
export type Report = readonly Values[];

export interface Revision {
  /** To be sent. None if nothing has changed that the authority is told. */
  readonly records: readonly Values[];
  /** What the authority holds afterwards, with the references to quote next time. */
  readonly standing: Report | null;
}

/** Gives a new reference at each call. */
export type NextReference = () => string;

interface Procedure {
  readonly reference: 'REFW' | 'REFN';
  /** Left out, the report cannot be taken back. */
  readonly cancel?: (sent: Values, next: NextReference) => Values;
  /** Undefined means: cancel it and report anew. */
  readonly correct: (sent: Report, wanted: Report, next: NextReference) => Revision | undefined;
}

const CLASSIFICATION = ['BBER', 'GERF', 'FRDV'];
const OF_ENTRY = ['ADAT', 'BVAB', 'VWAZ'];
const OF_EXIT = ['ADAT', 'GERF', 'EBSV', 'AGRD', 'SAGR', 'KEAB', 'KEBI', 'UEAB', 'UEBI', 'BVEN'];
const ADDRESS = ['WKFZ', 'PLZL', 'WORT', 'WSTR', 'WHNR', 'WTUR'];
const REPORT_IDENTITY = ['REFW', 'REFN', 'KORR'];
const CONTACT = ['DGNA', 'DTEL', 'MAIL', 'DPLZ', 'DORT', 'DSTR', 'FANA', 'VONA'];

const headOf = ([head]: Report): Values => head ?? {};
const unchanged = (sent: Report): Revision => ({ records: [], standing: sent });

function differs(a: Values, b: Values, names: readonly string[]): boolean {
  return names.some((name) => (a[name] ?? '') !== (b[name] ?? ''));
}

function differsBeyond(a: Values, b: Values, ignored: readonly string[]): boolean {
  return differs(
    a,
    b,
    Object.keys({ ...a, ...b }).filter((name) => !ignored.includes(name)),
  );
}

/** An SV number that arrives after the report is no change. */
function namesAnother(sent: Values, wanted: Values): boolean {
  return differs(
    sent,
    wanted,
    ['BKNR', 'VSNR'].filter((name) => sent[name]),
  );
}

const insured = (values: Values): Values => permitted(REGISTRATION, values);

const registration: Procedure = {
  reference: 'REFW',
  cancel: (sent, next) => insured({ ...sent, SART: 'S3', REFW: next(), REFU: sent.REFW }),
  correct(earlier, later, next) {
    const [sent, wanted] = [headOf(earlier), headOf(later)];
    if (namesAnother(sent, wanted)) return undefined;
    const gainsRequest = !sent.VSNR && !sent.REFV && wanted.REFV;
    const records = [];
    let { REFW } = sent;
    if (differs(sent, wanted, OF_ENTRY) || gainsRequest) {
      REFW = next();
      records.push({
        ...wanted,
        SART: 'M8',
        REFW,
        REFU: sent.REFW,
        ADAT: sent.ADAT,
        RDAT: wanted.ADAT,
      });
    }
    // A correction has no fields for these, so they are changed from the first day on.
    if (differs(sent, wanted, CLASSIFICATION))
      records.push({ ...wanted, SART: 'M6', REFW: next() });
    return { records: records.map(insured), standing: [{ ...wanted, REFW }] };
  },
};

const deregistration: Procedure = {
  reference: 'REFW',
  cancel: (sent, next) =>
    insured({ ...sent, SART: 'S4', REFW: next(), REFU: sent.REFW, ...transferQuoting(sent, next) }),
  correct(earlier, later, next) {
    const [sent, wanted] = [headOf(earlier), headOf(later)];
    if (namesAnother(sent, wanted) || differs(sent, wanted, ['UMDA', 'ZTUM', 'ZKUM']))
      return undefined;
    if (!differs(sent, wanted, OF_EXIT)) return unchanged(earlier);
    const standing = { ...wanted, REFW: next(), ...transferQuoting(sent, next) };
    const dates = { ADAT: sent.ADAT, RDAT: wanted.ADAT, RUMD: wanted.UMDA };
    return {
      records: [insured({ ...standing, ...dates, SART: 'M9', REFU: sent.REFW })],
      standing: [standing],
    };
  },
};

function transferQuoting({ UMDA, RWUM }: Values, next: NextReference): Values {
  return UMDA ? { RWUM: next(), RUUM: RWUM } : {};
}

/** For a report that a later one simply supersedes. */
function superseding(names: readonly string[]): Procedure {
  return {
    reference: 'REFW',
    correct: (sent, wanted) =>
      differs(headOf(sent), headOf(wanted), names) ? undefined : unchanged(sent),
  };
}

const contributions: Procedure = {
  reference: 'REFW',
  cancel: ({ SART = '', REFW, VSNR, VSUM }, next) => ({
    SART: SART.replace('G', 'R'),
    REFW: next(),
    REFU: REFW,
    VSNR,
    VSUM,
  }),
  correct(sent, wanted, next) {
    if (namesAnother(headOf(sent), headOf(wanted))) return undefined;
    const ignored = [...REPORT_IDENTITY, ...CONTACT, 'VSNR', 'REFV'];
    const isSame =
      sent.length === wanted.length &&
      sent.every((each, at) => !differsBeyond(each, wanted[at] ?? {}, ignored));
    if (isSame) return unchanged(sent);
    // Where the insurer assesses, a new report replaces the old one, except for casual days.
    return /G[26]/.test(headOf(sent).SART ?? '') ? firstReport(wanted, next) : undefined;
  },
};

const wageStatement: Procedure = {
  reference: 'REFN',
  cancel: (sent) => ({ ...sent, KORR: 'S' }),
  correct(earlier, later) {
    const [sent, wanted] = [headOf(earlier), headOf(later)];
    if (differs(sent, wanted, ['AVLN', 'AGBD', 'ARTL'])) return undefined;
    // A move after the year's end does not make its statement wrong.
    const ignored = [...REPORT_IDENTITY, 'ANAM', 'ATIT', 'AADR', 'ALKZ', 'APLZ', 'AORT', 'STNRL'];
    if (!differsBeyond(sent, wanted, ignored)) return unchanged(earlier);
    const standing = { ...wanted, REFN: sent.REFN };
    return { records: [{ ...standing, KORR: 'K' }], standing: [standing] };
  },
};

const heavyWork: Procedure = {
  reference: 'REFN',
  cancel: (sent) => ({ ...sent, SART: '66' }),
  correct: (sent, wanted) =>
    differsBeyond(headOf(sent), headOf(wanted), [...REPORT_IDENTITY, ...CONTACT])
      ? undefined
      : unchanged(sent),
};

function careLeave(cancellation: string, correction: string, terms: readonly string[]): Procedure {
  return {
    reference: 'REFN',
    cancel: (sent, next) => ({ ...sent, SART: cancellation, REFN: next() }),
    correct(earlier, later, next) {
      const [sent, wanted] = [headOf(earlier), headOf(later)];
      if (namesAnother(sent, wanted)) return undefined;
      const records = [
        ...(differs(sent, wanted, ['ADAT'])
          ? [{ SART: correction, ADAT: sent.ADAT, RDAT: wanted.ADAT }]
          : []),
        ...(differs(sent, wanted, terms) ? [{ SART: '82' }] : []),
      ].map((each) => permitted(CARE_LEAVE, { ...wanted, ...each, REFN: next() }));
      return { records, standing: later };
    },
  };
}

const PROCEDURES: Readonly<Record<string, Procedure>> = {
  M3: registration,
  M4: deregistration,
  M6: superseding([...CLASSIFICATION, 'BVJN']),
  AV: superseding(ADDRESS),
  VS: superseding([]),
  L1: wageStatement,
  65: heavyWork,
  80: careLeave('83', '85', ['KART', 'EVFH', 'EWFH']),
  81: careLeave('84', '86', []),
};

function procedureOf(report: Report): Procedure {
  return PROCEDURES[headOf(report).SART ?? ''] ?? contributions;
}

function firstReport(wanted: Report, next: NextReference): Revision {
  const head = { ...headOf(wanted), [procedureOf(wanted).reference]: next() };
  const records = wanted.with(0, headOf(wanted).UMDA ? { ...head, RWUM: next() } : head);
  return { records, standing: records };
}

/** `wanted` is spelt as a first report, without references. */
export function revise(sent: Report | null, wanted: Report | null, next: NextReference): Revision {
  if (!sent) return wanted ? firstReport(wanted, next) : { records: [], standing: null };
  const { correct, cancel } = procedureOf(sent);
  const corrected = wanted && correct(sent, wanted, next);
  if (corrected) return corrected;

  const known = { ...headOf(sent), VSNR: headOf(sent).VSNR || wanted?.[0]?.VSNR };
  const cancellations = cancel ? [cancel(known, next)] : [];
  if (!wanted) return { records: cancellations, standing: null };
  const anew = firstReport(wanted, next);
  return { ...anew, records: [...cancellations, ...anew.records] };
}
