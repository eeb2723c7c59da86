import {
  validate,
  type Answer,
  type Endpoint,
  type FieldProblem,
} from '@kontor/contracts/endpoint';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState, type RefObject } from 'react';
import type { z } from 'zod';
import { call, refresh, Refusal, useInCompany, type AnyCall } from '#ui/api';
import { useLanguage } from '#ui/texts';
import { blanksAs } from './blanks.ts';
import { focusField } from './enter-key.ts';

export type FormEndpoint = Endpoint & { body: z.ZodType };
export type FormValues = Record<string, unknown>;

interface Options<Of extends FormEndpoint, Values> {
  readonly endpoint: Of;
  /** A function where a field of the form is part of the path. */
  readonly params?: Record<string, string> | ((values: Values) => Record<string, string>);
  /** Named as in the body, so that each fault finds its field. */
  readonly initialValues: Values;
  /** Afterwards blanks are left out of a POST, and are null in a PATCH or PUT. */
  readonly toBody?: (values: Values) => object;
  readonly onSaved?: (answer: Answer<Of>) => void;
}

export interface FormState {
  readonly element: RefObject<HTMLFormElement | null>;
  readonly submit: () => void;
  readonly isDirty: () => boolean;
  readonly pending: boolean;
  /** What was refused and belongs to no field on the screen. */
  readonly complaints: readonly string[];
}

export interface ApiForm<Values extends FormValues> extends FormState {
  /** Spread `form.getInputProps(path)` into each input. */
  readonly form: UseFormReturnType<Values>;
}

/** Validates by the endpoint's schema, sends, and shows the server's faults at their fields. */
export function useApiForm<Of extends FormEndpoint, Values extends FormValues>(
  options: Options<Of, Values>,
): ApiForm<Values> {
  const { endpoint, params, initialValues, toBody, onSaved } = options;
  const language = useLanguage();
  const inCompany = useInCompany();
  const element = useRef<HTMLFormElement>(null);
  const form = useForm<Values>({ initialValues });
  const [complaints, setComplaints] = useState<string[]>([]);
  const savedValues = useRef(JSON.stringify(initialValues));

  function showFaults(faults: readonly Omit<FieldProblem, 'code'>[], otherwise: string): void {
    form.setErrors(Object.fromEntries(faults.map(({ path, detail }) => [path, detail])));
    // Backwards, so that the cursor ends up in the first.
    const unplaced = faults.toReversed().filter(({ path }) => !focusField(element.current, path));
    setComplaints(faults.length > 0 ? unplaced.map(({ detail }) => detail) : [otherwise]);
  }

  const mutation = useMutation({
    mutationFn: (request: AnyCall) => call(endpoint, inCompany(request), 'validated'),
    onError: (error) =>
      showFaults(error instanceof Refusal ? error.problem.errors : [], error.message),
    async onSuccess(answer) {
      savedValues.current = JSON.stringify(form.getValues());
      await refresh();
      onSaved?.(answer);
    },
  });

  function submit(): void {
    if (mutation.isPending) return;
    const values = form.getValues();
    const body = blanksAs(
      endpoint.method === 'POST' ? undefined : null,
      toBody?.(values) ?? values,
    );
    const { errors } = validate(endpoint.body, body);
    if (errors) {
      const faults = errors.map(({ path, wording }) => ({
        path: path.join('.'),
        detail: wording[language],
      }));
      return showFaults(faults, '');
    }
    setComplaints([]);
    mutation.mutate({ params: typeof params === 'function' ? params(values) : params, body });
  }

  const isDirty = (): boolean => JSON.stringify(form.getValues()) !== savedValues.current;
  return { form, element, submit, isDirty, pending: mutation.isPending, complaints };
}
