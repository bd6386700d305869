import { createWriteStream, existsSync, renameSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { dayOf, isoDate } from '../../src/engine/calendar';
import { simulateDeath } from '../../src/engine/experience/simulator';
import { randomStream } from '../../src/engine/numerics/random';

const [from, to] = [dayOf(2010, 1, 1), dayOf(2019, 12, 31)];
const gompertz = (age: number) => 3e-5 * Math.exp(0.095 * age);

function* linesOf(count: number) {
  const random = randomStream(1);
  let text = 'id,sex,birth_date,entry_date,exit_date,status\n';
  for (let id = 1; id <= count; id++) {
    const entry = from + random.index(to - from);
    const lastDay = Math.min(to, entry + Math.ceil(6500 * random.exponential()));
    const birth = entry - 25 * 365 - random.index(55 * 365);
    const death = simulateDeath({ birth, entry, lastDay }, gompertz, random);
    const dates = [birth, entry, death ?? lastDay].map(isoDate).join();
    text += `${id},${random.uniform() < 0.5 ? 'M' : 'F'},${dates},${death === null ? 0 : 1}\n`;
    if (id % 20_000 > 0 && id < count) continue;
    yield text;
    text = '';
  }
}

/** The path of a CSV of simulated dated records, written once: 44 MB and 4 million life-years a million. */
export async function recordsFile(count: number): Promise<string> {
  const path = `.cache/bench/records-${count}.csv`;
  if (existsSync(path)) return path;
  await pipeline(linesOf(count), createWriteStream(`${path}.part`));
  renameSync(`${path}.part`, path);
  return path;
}
