import type { TextInputProps } from '@mantine/core';
import { useState, type ReactNode, type Ref } from 'react';

/** Our inputs hold their value as the API spells it, and an empty one as `''`. */
export interface FieldProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  ref?: Ref<HTMLInputElement>;
  value?: string | null;
  onChange: (value: string) => void;
  error?: ReactNode;
}

interface TypedText {
  /** What the user typed, for as long as it is what the value came from. */
  readonly text: string | undefined;
  readonly type: (text: string, value: string) => void;
  readonly forget: () => void;
}

/** Every key updates the value at once, so that Enter never has to wait for a conversion. */
export function useTypedText({ value, onChange }: FieldProps): TypedText {
  const [typed, setTyped] = useState<{ text: string; value: string }>();
  return {
    text: typed?.value === (value ?? '') ? typed.text : undefined,
    type(text, next) {
      setTyped({ text, value: next });
      onChange(next);
    },
    forget: () => setTyped(undefined),
  };
}
