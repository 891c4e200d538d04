import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../src/checks/checkDesign.ts';
import { searchExchange, submitExchange } from '../../src/design/answer/trial.ts';
import { designToJson } from '../../src/design/files/designJson.ts';
import { valueOf } from '../../src/protocol/packet/node.ts';
import { definitionAt } from '../../src/protocol/packet/places.ts';
import { findAll } from '../../src/protocol/packet/walk.ts';
import { isForTarget } from '../../src/protocol/vocabulary/definition.ts';
import { DEFINITIONS } from '../../src/protocol/vocabulary/index.ts';
import { example, xmlOf } from '../support/designs.ts';
import { objectionsTo } from '../support/libxml.ts';

describe('the example "Every element"', () => {
  const design = example('elements');
  const places = design.screens.flatMap(({ packet }) => findAll(packet, () => true));
  const nodesOf = (definition) =>
    places.filter((place) => definitionAt(place) === definition).map(({ node }) => node);

  it.each(DEFINITIONS.filter((definition) => isForTarget(definition, 'office')))(
    'uses $kind with each of its fields',
    (definition) => {
      const nodes = nodesOf(definition);
      const unused = definition.fields
        .filter(({ target }) => target !== 'sharepoint')
        .map(({ name }) => name)
        .filter((name) => nodes.every((node) => valueOf(node, name) === undefined));
      expect(nodes).not.toEqual([]);
      expect(unused).toEqual([]);
    },
  );

  it('is valid to libxml2 on every screen', async () => {
    const replies = design.screens.map((_, index) => xmlOf(design, index));
    expect(await objectionsTo(replies)).toEqual(replies.map(() => ''));
  });

  it('has no error and no warning', () => {
    const problems = checkDesign(design).filter(({ severity }) => /error|warning/.test(severity));
    expect(problems.map(({ message }) => message)).toEqual([]);
  });

  it('gets its requery context back after a reply that has none', () => {
    const first = searchExchange(design, 'hills');
    const query = { ...first.query, search: 'controls' };
    const second = submitExchange(design, { ...first, query }, 'Go', {});
    expect(second.answer.screen.name).toBe('Form controls');
    const third = submitExchange(design, second, 'Find', {});
    expect(third.extras.requeryContext).toMatchObject([{ name: 'Visit', children: ['first'] }]);
  });

  it('is stored as the designer would save it', () => {
    expect(readFileSync('static/examples/elements.json', 'utf8')).toBe(designToJson(design));
  });
});
