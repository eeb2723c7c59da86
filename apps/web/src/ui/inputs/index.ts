export * from './ChoiceInput.tsx';
export * from './ledger-pickers.tsx';
export * from './Picker.tsx';
export * from './SearchInput.tsx';
export * from './typed-inputs.tsx';
export type { FieldProps } from './field.ts';
