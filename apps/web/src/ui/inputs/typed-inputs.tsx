// Inputs that read what people type and show it back tidily. What cannot be read is passed on
// as typed, so that the form's validation names the fault.

import {
  firstDayOf,
  formatDate,
  isCalendarDate,
  isMonth,
  monthOf,
  parseTypedDate,
  parseTypedMonth,
  type CalendarDate,
} from '@kontor/domain/calendar';
import { formatNumber, parseTypedAmount, parseTypedNumber } from '@kontor/domain/money';
import { TextInput } from '@mantine/core';
import { use, type ReactNode } from 'react';
import { today, WorkplaceContext } from '#ui/company';
import { useLanguage } from '#ui/texts';
import { useTypedText, type FieldProps } from './field.ts';

interface Props extends FieldProps {
  parse: (text: string) => string | undefined;
  show: (value: string) => string | undefined;
}

const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;
const RIGHT_ALIGNED = { input: { textAlign: 'right' } } as const;

function TypedInput({ parse, show, ...props }: Props): ReactNode {
  const typed = useTypedText(props);
  const value = props.value ?? '';
  return (
    <TextInput
      autoComplete="off"
      {...props}
      value={typed.text ?? show(value) ?? value}
      onChange={({ currentTarget: { value: text } }) =>
        typed.type(text, parse(text) ?? text.trim())
      }
      onFocus={(event) => {
        event.currentTarget.select();
        props.onFocus?.(event);
      }}
      onBlur={(event) => {
        typed.forget();
        props.onBlur?.(event);
      }}
    />
  );
}

/** Plain text. As in all our inputs, the first key after entering it replaces what it holds. */
export function PlainInput({ onChange, ...props }: FieldProps): ReactNode {
  return (
    <TextInput
      autoComplete="off"
      onFocus={(event) => event.currentTarget.select()}
      {...props}
      value={props.value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** With `inCents`, the last two of plain digits are the cents. */
export function AmountInput({ inCents, ...props }: FieldProps & { inCents?: boolean }): ReactNode {
  const language = useLanguage();
  return (
    <TypedInput
      inputMode="decimal"
      styles={RIGHT_ALIGNED}
      {...props}
      parse={(text) =>
        parseTypedAmount(text, language)
          ?.times(1, inCents && !/[.,]/.test(text) ? 100 : 1)
          .toString()
      }
      show={(value) => (PLAIN_NUMBER.test(value) ? formatNumber(value, language, 2) : undefined)}
    />
  );
}

/** For rates and quantities. */
export function DecimalInput(props: FieldProps): ReactNode {
  const language = useLanguage();
  return (
    <TypedInput
      inputMode="decimal"
      styles={RIGHT_ALIGNED}
      {...props}
      parse={(text) => parseTypedNumber(text, language)?.toFixed()}
      show={(value) => (PLAIN_NUMBER.test(value) ? formatNumber(value, language) : undefined)}
    />
  );
}

/** What a date leaves out comes from `near`, or else from the period in the header. */
export function DateInput({
  near,
  ...props
}: FieldProps & { near?: CalendarDate | undefined }): ReactNode {
  const language = useLanguage();
  const usual = useWorkingDate();
  return (
    <TypedInput
      {...props}
      parse={(text) => parseTypedDate(text, near ?? usual)}
      show={(value) => (isCalendarDate(value) ? formatDate(value, language) : undefined)}
    />
  );
}

export function MonthInput(props: FieldProps): ReactNode {
  const near = useWorkingDate();
  return (
    <TypedInput
      {...props}
      parse={(text) => parseTypedMonth(text, near)}
      show={(value) => (isMonth(value) ? value.split('-').reverse().join('/') : undefined)}
    />
  );
}

/** Today if it lies in the period in the header, or else that period's first day. */
export function useWorkingDate(): CalendarDate {
  const period = use(WorkplaceContext)?.period;
  return period === undefined || period === monthOf(today()) ? today() : firstDayOf(period);
}
