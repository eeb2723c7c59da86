// The books prove themselves. A problem cannot arise in sound books; a warning can, as when an
// asset has been bought but not entered yet.

import {
  verificationApi,
  verificationRequest,
  type Verification,
} from '@kontor/contracts/overview';
import { chainHead, verifyLedger, type ChainLink, type Verdict } from '#modules/ledger';
import type { Context } from '#platform/context';
import { route } from '#platform/http';
import { defineJob, startJob } from '#platform/jobs';
import { compareSubledgers } from './subledgers.ts';

export const verificationJob = defineJob({
  kind: 'verification',
  endpoint: verificationApi.create,
  input: verificationRequest,
  snapshot: true,
  run: (context, { anchor }) => verifyBooks(context, anchor),
});

export const verificationRoute = route(verificationApi.create, (context, { body, queue }) =>
  startJob(context, queue, verificationJob, body),
);

export async function verifyBooks(context: Context, anchor?: ChainLink): Promise<Verification> {
  const { language } = context;
  const ledger = await verifyLedger(context, anchor);
  const subledgers = await compareSubledgers(context);
  const faultsOf = (verdicts: readonly Verdict[]): Verification['problems'] =>
    verdicts.flatMap(({ key, faults }) =>
      faults.map(({ error, link = null }) => ({
        check: key,
        code: error.code,
        detail: error.wording[language],
        link,
      })),
    );
  const problems = faultsOf(ledger);
  const head = await chainHead(context);
  return {
    ok: problems.length === 0,
    problems,
    warnings: faultsOf(subledgers),
    checks: [...ledger, ...subledgers].map(({ key, title, faults }) => ({
      key,
      title: title[language],
      ok: faults.length === 0,
    })),
    head: head.journalNumber > 0 ? head : null,
  };
}
