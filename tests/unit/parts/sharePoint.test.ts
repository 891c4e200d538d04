import { expect, it } from 'vitest';
import { keyOf } from '../../../src/protocol/packet/identity.ts';
import { shareSelection } from '../../../src/workspace/actions/sharedParts.ts';
import { duplicate } from '../../../src/workspace/actions/elements.ts';
import { xmlOf } from '../../support/designs.ts';
import { tabWithScreens } from '../../support/parts.ts';
import { hit, packet } from '../../support/xml.ts';

const hits = (...titles) =>
  packet(titles.map((title) => hit(`<Title>${title}</Title>`)).join('')).replace(
    '<Results>',
    `<StartAt>1</StartAt><Count>${titles.length}</Count><TotalAvailable>${titles.length}</TotalAvailable><Results>`,
  );
const valuesIn = (xml, name) =>
  [...xml.matchAll(new RegExp(`<${name}>(.*?)<`, 'g'))].map(([, text]) => text);

it('counts the documents of every SharePoint screen when a part gains one', async () => {
  const tab = await tabWithScreens([hits('Help', 'Terms'), hits('Report')], {
    target: 'sharepoint',
  });
  const titled = (title) =>
    tab.at('Results').node.children.findIndex((each) => each.title === title);
  const select = (...titles) =>
    tab.current.select(titles.map((title) => keyOf(tab.at('Document', titled(title)).node)));
  select('Help', 'Terms');
  shareSelection(tab.current, 'Best bets');
  tab.use('Best bets', 1, 'Document');
  select('Help');
  duplicate(tab.current);

  const written = [0, 1].map((screen) => xmlOf(tab.current.design, screen));
  expect(written.map((xml) => valuesIn(xml, 'Title'))).toEqual([
    ['Help', 'Help', 'Terms'],
    ['Report', 'Help', 'Help', 'Terms'],
  ]);
  expect(written.map((xml) => valuesIn(xml, 'Count'))).toEqual([['3'], ['4']]);
  expect(written.map((xml) => valuesIn(xml, 'TotalAvailable'))).toEqual([['3'], ['4']]);
});
