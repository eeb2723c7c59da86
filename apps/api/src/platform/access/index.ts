import type { Route } from '#platform/http';
import { memberRoutes } from './members.ts';
import { secondFactorRoutes } from './second-factor.ts';
import { sessionRoutes } from './sessions.ts';
import { setupRoutes } from './setup.ts';
import { tokenRoutes } from './tokens.ts';
import { userRoutes } from './users.ts';

export { memberSubject } from './members.ts';
export { resetPassword } from './passwords.ts';
export { newSetupCode } from './setup.ts';

export function accessRoutes(setupCode: string | undefined): Route[] {
  return [
    ...setupRoutes(setupCode),
    ...sessionRoutes,
    ...secondFactorRoutes,
    ...tokenRoutes,
    ...userRoutes,
    ...memberRoutes,
  ];
}
