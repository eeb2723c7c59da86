// Between Prisma's column values and ours. Null and undefined pass through.

import type { CalendarDate } from '@kontor/domain/calendar';
import { Money } from '@kontor/domain/money';
import type { Wording } from '@kontor/domain/wording';
import { z } from 'zod';
import type { Prisma } from '#prisma';

type Absent = null | undefined;

interface Conversion<From, To> {
  (value: From): To;
  (value: From | null): To | null;
  (value: From | undefined): To | undefined;
  (value: From | Absent): To | Absent;
}

function conversion<From, To>(convert: (value: From) => To): Conversion<From, To>;
function conversion<From, To>(convert: (value: From) => To) {
  return (value: From | Absent) => (value == null ? value : convert(value));
}

/** Prisma represents a `date` column as midnight UTC. */
export const dateColumn = conversion((date: CalendarDate) => new Date(date));
export const readDate = conversion((date: Date): CalendarDate => date.toISOString().slice(0, 10));

export const readMoney = conversion((amount: Prisma.Decimal | string) => Money.of(amount));
/** With two decimals, as the API gives amounts. */
export const readAmount = conversion((amount: Prisma.Decimal) => amount.toFixed(2));
/** Without trailing zeros, as the API gives rates. */
export const readRate = conversion((rate: Prisma.Decimal) => rate.toFixed());

/** Narrows a text column to the values that the code writes into it. */
export function readChoice<Choice extends string>(
  choices: readonly Choice[],
  text: string,
): Choice {
  const choice = choices.find((candidate) => candidate === text);
  if (choice === undefined) throw new Error(`"${text}" is none of ${choices.join(', ')}`);
  return choice;
}

const storedWording = z.object({ de: z.string(), en: z.string() });

export function readWording(json: Prisma.JsonValue): Wording {
  return storedWording.parse(json);
}

/** Any value as a `Json` column takes it: `Money` as text, and nothing undefined. */
export function jsonColumn(value: object): Prisma.InputJsonValue {
  return JSON.parse(JSON.stringify(value));
}

/** A filter for a column that contains the text, in any case. */
export function containing(text: string): { contains: string; mode: 'insensitive' } {
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}
