import { TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '#ui/texts';
import type { FieldProps } from './field.ts';

export function SearchInput({ onChange, value, ...props }: FieldProps): ReactNode {
  const w = useWords();
  return (
    <TextInput
      type="search"
      aria-label={w('search')}
      placeholder={w('search')}
      leftSection={<IconSearch size={14} />}
      w={280}
      {...props}
      value={value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
