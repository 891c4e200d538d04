import { checkDesign } from '../../src/checks/checkDesign.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { ReadError } from '../../src/protocol/xml/readError.ts';

/** The errors and warnings that `check` gives, each as "severity rule". */
export function verdictOn(input: string | Uint8Array) {
  try {
    const { design, repairs } = openDesign(input);
    const faults = [...repairs, ...checkDesign(design)].filter(
      ({ severity }) => severity !== 'note',
    );
    return faults.map(({ severity, rule }) => `${severity} ${rule}`);
  } catch (error) {
    if (error instanceof ReadError) return ['error unreadable'];
    throw error;
  }
}

export const isClean = (design) => checkDesign(design).every(({ severity }) => severity === 'note');
