import type { Direction } from '@kontor/domain/payments';
import { wording, type Wording } from '@kontor/domain/wording';
import type { Destination, Feature } from '#ui/feature';

function proposal(direction: Direction, path: string, title: Wording): Destination {
  return {
    path,
    right: 'payments:read',
    menu: { section: 'payments', title },
    load: async () => (await import('./proposal/ProposalScreen.tsx')).proposalScreen(direction),
  };
}

export const payments: Feature = {
  screens: [
    proposal('transfer', 'payment-proposal', wording('Zahlungsvorschlag', 'Payment proposal')),
    proposal('debit', 'debit-proposal', wording('Lastschriften', 'Direct debits')),
    {
      path: 'payment-instructions/:openItemId',
      right: 'payments:write',
      load: async () => (await import('./proposal/InstructionScreen.tsx')).InstructionScreen,
    },
    {
      path: 'tax-payment',
      right: 'payments:write',
      country: 'AT',
      menu: { section: 'payments', title: wording('Finanzamtszahlung', 'Tax payment') },
      load: async () => (await import('./taxes/TaxPaymentScreen.tsx')).TaxPaymentScreen,
    },
    {
      path: 'payment-runs',
      right: 'payments:read',
      menu: { section: 'payments', title: wording('Zahlungsläufe', 'Payment runs') },
      load: async () => (await import('./runs/RunsScreen.tsx')).RunsScreen,
    },
    {
      path: 'payment-runs/:runId',
      right: 'payments:read',
      load: async () => (await import('./runs/RunScreen.tsx')).RunScreen,
    },
    {
      path: 'partner-bank-accounts',
      right: 'payments:read',
      menu: {
        section: 'master-data',
        title: wording('Bankdaten und Mandate', 'Bank data and mandates'),
      },
      load: async () => (await import('./accounts/AccountsScreen.tsx')).AccountsScreen,
    },
    {
      path: 'payment-settings',
      right: 'payments:read',
      menu: { section: 'settings', title: wording('SEPA', 'SEPA') },
      load: async () => (await import('./settings/SettingsScreen.tsx')).SettingsScreen,
    },
    {
      path: 'remittance-templates',
      right: 'payments:read',
      menu: { section: 'settings', title: wording('Verwendungszwecke', 'Remittance texts') },
      load: async () => (await import('./settings/TemplatesScreen.tsx')).TemplatesScreen,
    },
  ],
  links: {
    'payment-instruction': {
      right: 'payments:write',
      path: ({ key }) => `payment-instructions/${key}`,
    },
    'payment-run': { right: 'payments:read', path: ({ key }) => `payment-runs/${key}` },
    'partner-bank-account': {
      right: 'payments:read',
      path: ({ key }) => `partner-bank-accounts?open=${key}`,
    },
    'partner-bank-accounts': {
      right: 'payments:read',
      path: ({ key }) => `partner-bank-accounts?partner=${key}`,
    },
    'tax-payment': {
      right: 'payments:write',
      path: ({ parameters }) => `tax-payment?${new URLSearchParams(parameters)}`,
    },
  },
};
