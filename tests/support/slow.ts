import { it } from 'vitest';

/** For a long test. Mutation testing leaves it out, because it would run once for every mutant. */
export const slowIt = it.skipIf(process.env.QUICK_TESTS_ONLY);
