import type { Endpoint } from '@kontor/contracts/endpoint';
import type { UseFormReturnType } from '@mantine/form';
import type { ComponentType, ReactNode } from 'react';
import type { FormEndpoint, FormValues } from '#ui/form';

export interface FieldsProps<Values extends FormValues> {
  form: UseFormReturnType<Values>;
  isNew: boolean;
}

/** How one kind of record is created, changed and deleted. */
export interface RecordForm<Item, Values extends FormValues> {
  readonly api: {
    readonly create?: FormEndpoint;
    readonly update: FormEndpoint;
    readonly remove?: Endpoint;
  };
  /** The last part of the record's path in the API. */
  readonly keyOf: (item: Item) => string;
  readonly titleOf: (item: Item) => string;
  readonly newTitle?: string;
  /** The values of a new record. Of an existing one, the fields of these names are edited. */
  readonly blank: Values;
  /** Fields that are set once and not sent with a change. */
  readonly fixed?: readonly (keyof Values)[];
  readonly toBody?: (values: Values) => object;
  readonly Fields: ComponentType<FieldsProps<Values>>;
  readonly history?: (item: Item) => ReactNode;
  /** Links shown above the fields of an existing record. */
  readonly related?: (item: Item) => ReactNode;
}
