// The thread in which `kontor start` runs its jobs.

import { workerData } from 'node:worker_threads';
import { openDatabase } from '#platform/database';
import { jobRunner, serveJobs } from '#platform/jobs';
import { JOBS } from '../modules.ts';

const database = await openDatabase(workerData.databaseUrl);
serveJobs((onError) => jobRunner({ database, jobs: JOBS, onError }));
