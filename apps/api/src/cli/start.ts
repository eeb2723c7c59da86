import { newSetupCode } from '#platform/access';
import { migrate, startEmbeddedServer, tryPort } from '#platform/database/server';
import { isLoopback, StartFailure, type Settings } from '#platform/installation';
import { openApp } from '../app.ts';

/** Serves until a signal arrives, then stops all that it started. */
export async function start(settings: Settings, { quiet }: { quiet: boolean }): Promise<void> {
  const { host, port, dataFolder, databaseUrl } = settings;
  // Listening stays on, because npm passes Ctrl+C on and it arrives twice.
  const signalled = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  await tryPort(host, port).catch((error: NodeJS.ErrnoException) => {
    throw cannotListen(error, settings);
  });

  const database = databaseUrl
    ? { url: databaseUrl, stop: undefined }
    : await startEmbeddedServer(dataFolder);
  try {
    await migrate(database.url);
    const setupCode = isLoopback(host) ? undefined : newSetupCode();
    const app = await openApp(database.url, setupCode);
    try {
      const address = await app.server.listen({ host, port });
      if (!quiet) console.log(`Kontor is running at ${address}`);
      if (!quiet && !databaseUrl) console.log(`Its data is in ${dataFolder}`);
      if (setupCode && (await app.database.user.count()) === 0) {
        console.log(`Set-up code: ${setupCode}`);
      }
      await signalled;
    } finally {
      await app.close();
    }
  } finally {
    await database.stop?.();
  }
}

function cannotListen({ code }: NodeJS.ErrnoException, { host, port }: Settings): StartFailure {
  return new StartFailure(
    code === 'EADDRINUSE'
      ? `port ${port} is already in use. Stop the other program or set PORT.`
      : `it cannot listen on ${host}:${port} (${code}). Check HOST and PORT.`,
  );
}
