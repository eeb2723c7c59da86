import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const small = { defaultProps: { size: 'xs' } };
const instant = { transitionProps: { duration: 0 } };

export const theme = createTheme({
  primaryColor: 'petrol',
  primaryShade: 7,
  colors: {
    petrol: [
      '#e8f6f4',
      '#d0ebe8',
      '#a2d8d2',
      '#70c4bb',
      '#4cb4a9',
      '#2c9c91',
      '#14796f',
      '#0b6b63',
      '#075851',
      '#04443f',
    ],
  },
  // Our own font, so that dense rows fit the same way on every system.
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  defaultRadius: 'sm',
  respectReducedMotion: true,
  fontSizes: { xs: '0.8125rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.2rem' },
      h2: { fontSize: '0.95rem' },
      h3: { fontSize: '0.875rem' },
    },
  },
  components: {
    Button: small,
    Checkbox: small,
    FileInput: small,
    Input: small,
    InputWrapper: {
      defaultProps: { size: 'xs', inputWrapperOrder: ['label', 'input', 'description', 'error'] },
    },
    NativeSelect: small,
    NumberInput: small,
    PasswordInput: small,
    SegmentedControl: small,
    Select: small,
    Textarea: small,
    TextInput: small,
    Text: { defaultProps: { size: 'sm' } },
    Anchor: { defaultProps: { size: 'sm' } },
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 500, px: 6 } },
    Alert: { defaultProps: { p: 'xs' } },
    // Nothing slides or fades: the next key must find the new field at once.
    Modal: { defaultProps: instant },
    Drawer: { defaultProps: instant },
    Menu: { defaultProps: { ...instant, withInitialFocusPlaceholder: false } },
  },
});

/** Mantine's greys and reds fall short of the contrast that WCAG asks of small text. */
export const readableColours: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5c636a',
    '--mantine-color-placeholder': '#6c737a',
    '--mantine-color-error': '#c22525',
    '--mantine-color-red-filled': '#c22525',
    '--mantine-color-red-text': '#c22525',
    '--mantine-color-red-light-color': '#a61e1e',
    '--mantine-color-green-light-color': '#1b5e2a',
    '--mantine-color-yellow-light-color': '#6b4700',
    '--mantine-color-orange-light-color': '#8a3300',
  },
  dark: {
    '--mantine-color-dimmed': '#adb1b6',
    '--mantine-color-placeholder': '#9a9ea3',
    '--mantine-color-error': '#ff9494',
    '--mantine-color-red-light-color': '#ffb3b3',
    '--mantine-color-petrol-light-color': '#8ed0c9',
    '--mantine-color-red-filled': '#c22525',
  },
});
