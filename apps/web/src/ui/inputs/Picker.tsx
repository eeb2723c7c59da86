import { Combobox, Text, TextInput, useCombobox } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTypedText, type FieldProps } from './field.ts';
import { matchOptions, valueOfTyped, type Option } from './matching.ts';

export { containsWords, type Option } from './matching.ts';

export interface PickerProps extends FieldProps {
  options: readonly Option[];
  /** Shows only the value once it is chosen, as in a narrow field. */
  compact?: boolean;
}

/** Takes a number or code, or part of a name. The arrow keys choose among the matches. */
export function Picker({ options, compact, ...props }: PickerProps): ReactNode {
  const typed = useTypedText(props);
  const [opened, setOpened] = useState(false);
  const combobox = useCombobox({ opened, onOpenedChange: setOpened });
  const value = props.value ?? '';
  const chosen = options.find((option) => option.value === value);
  const shown = chosen && !compact ? `${value} ${chosen.label}` : value;
  const matches = opened ? matchOptions(options, typed.text ?? '') : [];

  // What was typed before the list had arrived is matched once it is there.
  const rematch = useEffectEvent(() => {
    const match = valueOfTyped(options, value);
    if (chosen || match === value) return;
    if (typed.text === undefined) props.onChange(match);
    else typed.type(typed.text, match);
  });
  const hasOptions = options.length > 0;
  useEffect(() => {
    if (hasOptions) rematch();
  }, [hasOptions]);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      const at = matches.findIndex((option) => option.value === value);
      const next = matches[Math.max(0, at + step)];
      if (next) typed.type(typed.text ?? '', next.value);
      setOpened(true);
    } else if (event.key === 'Escape' && opened) {
      event.stopPropagation();
      setOpened(false);
    } else {
      props.onKeyDown?.(event);
    }
  }

  return (
    <Combobox
      store={combobox}
      size="xs"
      width="max-content"
      position="bottom-start"
      keepMounted={false}
      onOptionSubmit={(picked) => {
        typed.forget();
        props.onChange(picked);
        setOpened(false);
      }}
    >
      <Combobox.Target withKeyboardNavigation={false} withAriaAttributes={false}>
        <TextInput
          autoComplete="off"
          {...props}
          role="combobox"
          aria-expanded={matches.length > 0}
          aria-controls={matches.length > 0 ? (combobox.listId ?? undefined) : undefined}
          data-mantine-stop-propagation={opened || undefined}
          value={typed.text === '' && value ? shown : (typed.text ?? shown)}
          onChange={({ currentTarget: { value: text } }) => {
            typed.type(text, valueOfTyped(options, text));
            setOpened(text !== '');
          }}
          onKeyDown={onKeyDown}
          onClick={() => setOpened(true)}
          onFocus={(event) => {
            // Backwards, so that a narrow field shows the number and not the end of the name.
            event.currentTarget.setSelectionRange(0, event.currentTarget.value.length, 'backward');
            props.onFocus?.(event);
          }}
          onBlur={(event) => {
            typed.forget();
            setOpened(false);
            props.onBlur?.(event);
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={matches.length === 0} miw={220}>
        <Combobox.Options
          aria-label={typeof props.label === 'string' ? props.label : props['aria-label']}
        >
          {matches.map((option) => (
            <Combobox.Option
              key={option.value}
              value={option.value}
              selected={option.value === value}
            >
              <Text span inherit fw={600} mr="xs">
                {option.value}
              </Text>
              {option.label}
            </Combobox.Option>
          ))}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
