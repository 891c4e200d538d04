import { expect, it, vi } from 'vitest';
import { serviceSettingsOf } from '../../../src/design/edits/service.ts';
import { elementsToJson } from '../../../src/design/files/designJson.ts';
import { blankDesign } from '../../../src/design/model/create.ts';
import { findAll } from '../../../src/protocol/packet/walk.ts';
import { placeImage } from '../../../src/workspace/actions/images.ts';
import { XmlDrafts } from '../../../src/workspace/open/xmlDraft.svelte.ts';
import { openFile, paste } from '../../../src/workspace/opening.ts';
import { tabWith } from '../../support/browser.ts';
import { xmlOf } from '../../support/designs.ts';
import { kept, png } from '../../support/images.ts';

const [ONE, TWO] = [kept('a.png', png(1)), kept('a.png', png(2))];
const large = (side) => kept(`large-${side}.png`, png(side, undefined, 1024 * 1024));
const pictures = ({ screen }) => findAll(screen.packet, ({ type }) => type === 'Image');
const sources = (current) => pictures(current).map(({ node }) => node.source);

it('keeps equal bytes once, and other bytes under a name of their own', async () => {
  const { current } = await tabWith(blankDesign());
  for (const image of [ONE, TWO, { ...ONE, name: 'again.png' }]) placeImage(current, image);
  expect(sources(current)).toEqual(['images/a.png', 'images/a-2.png', 'images/a.png']);
  expect(current.design.images).toEqual([ONE, { ...TWO, name: 'a-2.png' }]);
});

it('drops a replaced image that nothing else shows, until that is undone', async () => {
  const { current } = await tabWith(blankDesign());
  placeImage(current, ONE);
  placeImage(current, { ...TWO, name: 'b.png' }, pictures(current)[0]);
  expect(sources(current)).toEqual(['images/b.png']);
  expect(current.design.images).toEqual([{ ...TWO, name: 'b.png' }]);
  current.undo();
  expect(current.design.images).toEqual([ONE]);
  current.undo();
  expect(current.design.images).toBeUndefined();
});

it('renames a pasted image whose name is taken', async () => {
  const { browser, workspace, current } = await tabWith(blankDesign());
  placeImage(current, ONE);
  const copied = elementsToJson([{ type: 'Image', source: 'images/a.png' }], [TWO]);
  await browser.finish(paste(workspace, copied));
  expect(sources(current)).toEqual(['images/a.png', 'images/a-2.png']);
  expect(current.design.images).toEqual([ONE, { ...TWO, name: 'a-2.png' }]);
});

it('knows its images again in edited XML', async () => {
  const blank = blankDesign();
  const service = { ...serviceSettingsOf(blank), imageBaseUrl: 'https://example.com/' };
  const { browser, current } = await tabWith({ ...blank, service });
  placeImage(current, ONE);
  const typed = xmlOf(current.design).replace('a.png"', 'a.png" altText="Logo"');
  expect(typed).toContain('https://example.com/images/a.png');
  current.feature(XmlDrafts).for(current.screen).type(typed, current.screen.packet, 1);
  await browser.wait();
  expect(pictures(current)[0].node).toEqual({
    type: 'Image',
    source: 'images/a.png',
    altText: 'Logo',
  });
});

it('refuses more than 10 MB of images', async () => {
  const { tab, current } = await tabWith(blankDesign());
  for (let side = 1; side <= 11; side++) placeImage(current, large(side));
  expect(current.design.images).toHaveLength(10);
  expect(tab.messages).toEqual(['Nothing was changed. A design keeps up to 10 MB of images.']);
});

it('leaves large images out of the work that follows a keystroke, and loses none', async () => {
  const { browser, tab, workspace, current } = await tabWith(blankDesign());
  placeImage(current, large(1));
  await browser.wait();
  const trialRead = vi.spyOn(workspace.environment.reader, 'faultIn');
  tab.rename('Saved');
  await browser.wait();
  expect(trialRead.mock.calls.map(([json]) => json.includes('base64'))).toEqual([false]);

  tab.rename('Rescued');
  expect(tab.close()).toBe(true);
  const [, rescue] = [...browser.settings].find(([name]) => name.startsWith('rescue:'));
  expect(rescue).not.toContain('base64');
  const { design } = (await browser.openTab()).current;
  expect(design.name).toBe('Rescued');
  expect(design.images).toEqual([large(1)]);
});

it.each([
  ['notes.txt', 'Remember the milk.', /no XML|not XML/i],
  ['manual.pdf', '%PDF-1.7\n', /It is a PDF/],
  [
    'tool.exe',
    Buffer.from('MZ\x90\0\x03\0\0\0\x04\0\0\0\xFF\xFF\0\0', 'latin1'),
    /not XML|not text/i,
  ],
  [
    'song.mp3',
    Buffer.from('ID3\x04\0\0\0\0\0#TSSE\0\0\0\x0F,\n,\x01\n\x02,', 'latin1'),
    /not XML|not text/i,
  ],
  ['page.html', '<!DOCTYPE html><html><body><p>Hello</p></body></html>', /HTML|web page/i],
])('changes nothing for %s', async (name, bytes, message) => {
  const { browser, workspace, current } = await tabWith(blankDesign());
  const { design } = current;
  const opening = openFile(workspace, new File([bytes], name)).catch((error) => error);
  expect(String(await browser.finish(opening))).toMatch(message);
  expect(workspace.current.design).toBe(design);
});
