// `npm run drill -- faults [--rounds 50]` and `npm run drill -- cluster [--seconds 60]`

import { parseArgs } from 'node:util';
import { clusterDrill } from './cluster.ts';
import { faultDrill } from './faults.ts';

const { values, positionals } = parseArgs({
  options: {
    rounds: { type: 'string', default: '50' },
    seconds: { type: 'string', default: '60' },
  },
  allowPositionals: true,
});

if (positionals[0] === 'faults') await faultDrill(Number(values.rounds));
else if (positionals[0] === 'cluster') await clusterDrill(Number(values.seconds));
else {
  console.error('Usage: npm run drill -- faults [--rounds 50] | cluster [--seconds 60]');
  process.exit(2);
}
