// A report's parameters arrive as text in the URL, and every one has a default.

import * as value from '@kontor/contracts/endpoint';
import type { ReportParameter } from '@kontor/contracts/platform';
import { wording, type Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { Context } from '#platform/context';

/** The parameters declared before this one, so that `from` can follow `to`. */
type Earlier = Readonly<Record<string, string>>;
export type Default = (context: Context, earlier: Earlier) => Promise<string> | string;

export interface Parameter<Value> {
  readonly label: Wording;
  readonly type: ReportParameter['type'];
  readonly choices?: Readonly<Record<string, Wording>>;
  readonly schema: z.ZodType<Value>;
  /** Without one, the parameter may stay empty. */
  readonly fallback?: Default;
}

export function month(label: Wording, fallback: Default): Parameter<string> {
  return { label, type: 'month', schema: value.month, fallback };
}

export function date(label: Wording, fallback: Default): Parameter<string> {
  return { label, type: 'date', schema: value.date, fallback };
}

export function account(label: Wording): Parameter<string | undefined>;
export function account(label: Wording, fallback: Default): Parameter<string>;
export function account(label: Wording, fallback?: Default): Parameter<string | undefined> {
  return { label, type: 'account', schema: value.accountNumber.optional(), fallback };
}

export function text(label: Wording): Parameter<string | undefined> {
  return { label, type: 'text', schema: z.string().optional() };
}

/** A record that a link brings along. It has no field on the screen. */
export function record(schema: z.ZodType<string>): Parameter<string | undefined> {
  return { label: wording('', ''), type: 'record', schema: schema.optional() };
}

export function flag(label: Wording, initially = false): Parameter<boolean> {
  return { label, type: 'flag', schema: value.flag, fallback: () => String(initially) };
}

/** The first choice is the default. */
export function choice<Choice extends string>(
  label: Wording,
  choices: Readonly<Record<Choice, Wording>>,
): Parameter<Choice> {
  const keys = Object.keys(choices).filter((key): key is Choice => key in choices);
  return { label, type: 'choice', choices, schema: z.enum(keys), fallback: () => keys[0] ?? '' };
}
