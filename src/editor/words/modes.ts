import type { Mode } from '../../workspace/open/place.ts';

export const MODES: Record<Mode, string> = {
  design: 'Design',
  data: 'Data',
  try: 'Try it',
};
