// Whether ten times the elements take ten times as long, in Node.
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../tasks.js';
import { fragmentXml } from './designs.js';
import { median, ratioRow } from './report.js';

const RUNS = 11;

export async function scaling() {
  const { module: work } = await runnerImport(join(ROOT, 'scripts/bench/work.ts'), {
    configFile: false,
  });
  const [small, large] = [5000, 50_000].map((count) => {
    const xml = fragmentXml(count);
    const other = work.openDesign(xml.replaceAll('00 text', '00 words')).design;
    return { xml, design: work.openDesign(xml).design, other };
  });
  const jobs = {
    open: ({ xml }) => work.openDesign(xml),
    compare: ({ design, other }) => work.compareDesigns(design, other),
    check: ({ design }) => work.checkDesign(design),
    'export XML': ({ design }) => work.exportXml(design, design.screens[0]),
    'export TypeScript': ({ design }) => work.writerSource(design, design.screens[0]),
  };
  // The small job runs ten times in a row, so that both sides pay for their garbage.
  const time = (job, input, repeats) => {
    const start = performance.now();
    for (let run = 0; run < repeats; run++) job(input);
    return (performance.now() - start) / repeats;
  };
  return Object.entries(jobs).map(([name, job]) => {
    const runs = Array.from({ length: RUNS }, () => [time(job, large, 1), time(job, small, 10)]);
    return ratioRow(
      `${name}, 50,000 elements against 5,000`,
      median(runs.map(([ms]) => ms)),
      median(runs.map(([, ms]) => ms)),
      12,
    );
  });
}
