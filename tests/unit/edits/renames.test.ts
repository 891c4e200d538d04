import { expect, it } from 'vitest';
import { renameControl } from '../../../src/design/edits/fields.ts';
import { renameColumn } from '../../../src/design/edits/tables.ts';
import { findFirst } from '../../../src/protocol/packet/walk.ts';
import { example, xmlOf } from '../../support/designs.ts';

it('follows a renamed control or column through the design', () => {
  const design = example('contacts');
  const list = findFirst(design.screens[1].packet, ({ type }) => type === 'Listbox');
  const renamed = renameColumn(
    renameControl(design, 1, list.path, 'Land'),
    'People',
    'country',
    'nation',
  );
  expect(JSON.stringify(renamed)).not.toMatch(/SelectCountry|"country"/);
  expect(xmlOf(renamed, 2)).toBe(xmlOf(design, 2));
});
