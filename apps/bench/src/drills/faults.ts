// Kills the server, PostgreSQL or both with SIGKILL while every kind of work is under way.
// The clients do what the browser does: send again with the same key until they get an answer.

import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '../harness/client.ts';
import { seeded } from '../harness/invented.ts';
import { embeddedDatabase, newDataFolder, runKontor } from '../harness/server.ts';
import { newWorkload } from './workload.ts';

export async function faultDrill(rounds: number): Promise<void> {
  const folder = newDataFolder();
  let server = await runKontor(['start'], { KONTOR_DATA: folder });
  const settings = { KONTOR_DATA: folder, PORT: new URL(server.url).port };
  const random = seeded(9);
  let working = true;
  let finished = 0;
  try {
    const admin = (await Client.setUp(server.url)).with({ persists: true });
    const { tasks, check } = await newWorkload(admin);
    const loops = tasks.map(async (task) => {
      for (let count = 1; working; count++, finished++) await task(count);
    });
    const work = Promise.all(loops);

    for (let round = 0; round < rounds; round++) {
      // On a slow machine, kills in quick succession would let nothing finish.
      const goal = finished + tasks.length;
      while (finished < goal) await Promise.race([work, sleep(100)]);
      await Promise.race([work, sleep(random(0, 2000))]);
      const victim = ['server', 'database', 'both'][round % 3];
      if (victim !== 'server') process.kill(embeddedDatabase(folder).pid, 'SIGKILL');
      if (victim === 'database') await sleep(500);
      else {
        await server.end('SIGKILL');
        server = await runKontor(['start'], settings);
      }
      await admin.get('/health');
    }
    working = false;
    await work;
    console.log(`After ${rounds} kills:`);
    await check();
  } finally {
    working = false;
    await server.end();
    fs.rmSync(folder, { recursive: true });
  }
}
