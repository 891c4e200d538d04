import fc from 'fast-check';
import { expect, it } from 'vitest';
import { create as createWithLibrary } from 'xmlbuilder2';
import { serviceFiles } from '../../../src/codegen/service/serviceFiles.ts';
import { create } from '../../../src/codegen/service/template/xmlBuilder.ts';
import { prepareText } from '../../../src/protocol/xml/escape.ts';
import { hostileText, SEED } from '../../support/arbitraries.ts';
import { example } from '../../support/designs.ts';
import { paragraphs, tabWithScreens } from '../../support/parts.ts';
import { answering, previewOf, queryFor, serve } from '../../support/service.ts';
import { inContent } from '../../support/templates.ts';

const DECLARATION = { version: '1.0', encoding: 'utf-8' };
const OWN_BUILDER = "import { create } from '../lib/xmlBuilder.js';";

it('writes namespaces, empty elements and awkward text', () => {
  const xml = create(DECLARATION);
  const root = xml.ele('urn:a', 'Root');
  root.ele('Empty');
  root.ele('Blank').txt('');
  root.ele('urn:b', 'Other').ele('Inner').txt(prepareText('<a> & "b"\t\r\n$&'));
  root.att('late', prepareText('<a> & "b"\t\r\n'));
  expect(xml.end()).toBe(
    '<?xml version="1.0" encoding="utf-8"?>' +
      '<Root xmlns="urn:a" late="&lt;a&gt; &amp; &quot;b&quot;&#9;&#13;&#10;"><Empty/><Blank></Blank>' +
      '<Other xmlns="urn:b"><Inner>&lt;a&gt; &amp; "b"\t&#13;&#10;$&amp;</Inner></Other></Root>',
  );
});

it('gives the bytes of xmlbuilder2 for any calls in any order', () => {
  const call = fc.record({
    on: fc.nat(),
    kind: fc.constantFrom('ele', 'eleInNamespace', 'att', 'txt'),
    namespace: fc.constantFrom('urn:a', 'urn:b'),
    text: fc.oneof(hostileText, fc.string({ unit: 'binary-ascii' })).map(prepareText),
  });
  const written = (xml, calls) => {
    const elements = [xml.ele('urn:a', 'Root')];
    calls.forEach(({ on, kind, namespace, text }, index) => {
      const element = elements[on % elements.length];
      if (kind === 'ele') elements.push(element.ele(`e${index}`));
      else if (kind === 'eleInNamespace') elements.push(element.ele(namespace, `e${index}`));
      else if (kind === 'att') element.att(`a${index}`, text);
      else element.txt(text);
    });
    return xml.end();
  };
  fc.assert(
    fc.property(fc.array(call, { maxLength: 30, size: 'max' }), (calls) => {
      expect(written(create(DECLARATION), calls)).toBe(
        written(createWithLibrary(DECLARATION), calls),
      );
    }),
    { seed: SEED, numRuns: 300 },
  );
});

it('is what the writers of the contacts example import', async () => {
  const writers = [...(await serviceFiles(example('contacts')))].filter(([path]) =>
    path.startsWith('src/writers/'),
  );
  expect(writers.map(([, source]) => source.includes(OWN_BUILDER))).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

it('leaves prefixes and foreign namespaces to xmlbuilder2, and parts serve both', async () => {
  const tab = await tabWithScreens([
    paragraphs('Shared'),
    [inContent('<P xmlns:my="urn:mine" my:kind="a">Prefixed</P>')],
    [inContent('<P>Foreign</P><br xmlns="http://www.w3.org/1999/xhtml"/>')],
  ]);
  tab.share('Footer', 0, 'Shared');
  tab.use('Footer', 1, 'Prefixed');
  const { design: built } = tab.current;
  const names = ['plain', 'prefixed', 'foreign'];
  const design = {
    ...built,
    screens: built.screens.map((screen, index) => answering(screen, names[index])),
  };

  const files = await serviceFiles(design);
  const imports = names.map((name) => files.get(`src/writers/${name}.ts`).split('\n')[1]);
  const library = "import { create } from 'xmlbuilder2';";
  expect(imports).toEqual([OWN_BUILDER, library, library]);

  const ask = await serve(design);
  expect(await ask(queryFor('prefixed'))).toContain(
    '<P xmlns:my="urn:mine" my:kind="a">Prefixed</P><P>Shared</P>',
  );
  for (const name of names) {
    expect(await ask(queryFor(name))).toBe(previewOf(design, queryFor(name)));
  }
}, 120_000);
