import { expect, it } from 'vitest';
import { fileStem } from '../../src/design/model/fileStem.ts';

it.each([
  ['../../etc/passwd', 'etc-passwd'],
  ['Résumé: <b>', 'résumé-b'],
  ['CON', 'con-design'],
  ['***', 'design'],
])('makes a safe file name of %s', (name, stem) => {
  expect(fileStem(name)).toBe(stem);
});
