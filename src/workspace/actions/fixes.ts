import type { ListedProblem } from '../base/environment.ts';
import type { OpenDesign } from '../open/openDesign.svelte.ts';

/** The list may be a moment old, so the problem is looked for again in the design as it is. */
export async function applyFix(
  current: OpenDesign,
  listed: ListedProblem,
  label: string,
): Promise<void> {
  const { checkDesign } = await import('../../checks/checkDesign.ts');
  const problem = checkDesign(current.design).find(({ screen, path, rule, message }) => {
    const isSamePlace = screen === listed.screen && String(path) === String(listed.path);
    return isSamePlace && rule === listed.rule && message === listed.message;
  });
  const fix = [problem?.fix, problem?.otherFix].find((each) => each?.label === label);
  if (fix) current.edit(label, fix.apply(current.design), { verbatim: true });
}
