import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { openDesign } from '../../src/design/files/open.ts';
import { designOf, xmlOf } from '../support/designs.ts';
import { packetFiles, PACKETS } from '../support/packets.ts';
import { factsOf } from '../support/xml.ts';

const exported = (file) => xmlOf(designOf(designToJson(openDesign(readFileSync(file)).design)));

describe.skipIf(!PACKETS)("other people's packets", () => {
  it('responses export with the same elements, attributes and text', () => {
    expect(packetFiles('responses')).not.toHaveLength(0);
    for (const file of packetFiles('responses')) {
      expect(factsOf(exported(file)), file).toEqual(factsOf(readFileSync(file, 'utf8')));
    }
  });

  it('fragments lose nothing', () => {
    // Fragments gain namespaces, and an address that spans lines is joined.
    const local = (facts) =>
      facts.map((fact) => fact.replace(/^<\S* /, '<').replace('/ ', '/')).join('|');
    for (const file of packetFiles('fragments')) {
      const given = factsOf(`<a xmlns:f="f">${readFileSync(file, 'utf8')}</a>`).slice(1, -1);
      expect(local(factsOf(exported(file))), file).toContain(local(given));
    }
  });

  it('none is an error', () => {
    for (const file of [...packetFiles('responses'), ...packetFiles('fragments')]) {
      const { design, repairs } = openDesign(readFileSync(file));
      expect(
        [...repairs, ...checkDesign(design)].filter(({ severity }) => severity === 'error'),
        file,
      ).toEqual([]);
    }
  });

  it('requests and registrations are named for what they are', () => {
    for (const file of packetFiles('requests'))
      expect(() => openDesign(readFileSync(file))).toThrow(/a query/);
    for (const file of packetFiles('registration'))
      expect(() => openDesign(readFileSync(file))).toThrow(/registration reply/);
  });
});
