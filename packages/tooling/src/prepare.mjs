// npm runs this before it packs Kontor or installs it from git, perhaps on Node 20.
// pnpm runs it on every install, also on the one that `setup` starts, and there it does nothing.

import { execSync } from 'node:child_process';

const { KONTOR_PREPARING, npm_config_user_agent: manager } = process.env;
if (!KONTOR_PREPARING && !manager?.startsWith('pnpm')) {
  // Standard output is left to `npm pack`, and pnpm may replace the modules that npm installed.
  const env = { ...process.env, KONTOR_PREPARING: 'true', CI: 'true' };
  execSync('npm run --silent setup', { env, stdio: ['ignore', 2, 2] });
}
