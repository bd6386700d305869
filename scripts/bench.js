// Bundles each area of bench/ as the product is bundled, and runs it in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { build } from 'vite';
import { keepingConstants } from './bundling.js';

const areas = readdirSync('bench').flatMap((name) => /^(.*)\.ts$/.exec(name)?.[1] ?? []);
const asked = process.argv.slice(2);
const unknown = asked.filter((area) => !areas.includes(area));
if (unknown.length > 0) {
  console.error(`No benchmark is named ${unknown.join(', ')}. The areas are: ${areas.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const area of asked.length > 0 ? asked : areas) {
  const outDir = `.cache/bench/${area}`;
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: { ssr: `bench/${area}.ts`, outDir, target: 'node20', rolldownOptions: keepingConstants },
  });
  console.log(`\n${area}`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', `${outDir}/${area}.js`], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
