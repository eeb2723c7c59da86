import { wording } from '@kontor/domain/wording';
import type { Feature } from '#ui/feature';

export const overview: Feature = {
  screens: [
    {
      path: '',
      right: 'company:read',
      menu: { section: 'start', title: wording('Übersicht', 'Home') },
      load: async () => (await import('./HomeScreen.tsx')).HomeScreen,
    },
    {
      path: 'verification',
      right: 'ledger:read',
      menu: { section: 'period-end', title: wording('Bücher prüfen', 'Verify the books') },
      load: async () => (await import('./VerificationScreen.tsx')).VerificationScreen,
    },
  ],
  links: {
    screen: { right: 'company:read', path: ({ key }) => key },
  },
};
