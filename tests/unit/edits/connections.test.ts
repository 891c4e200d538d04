import { describe, expect, it } from 'vitest';
import { checkDesign } from '../../../src/checks/checkDesign.ts';
import { serviceFiles } from '../../../src/codegen/service/serviceFiles.ts';
import { answer } from '../../../src/design/answer/answer.ts';
import { boardOrder } from '../../../src/design/answer/flow.ts';
import { connect, moveToScreen, setTrigger } from '../../../src/design/edits/connections.ts';
import { moveScreen, promoteAlternative } from '../../../src/design/edits/screenOrder.ts';
import { duplicateScreen, removeScreen, updateScreen } from '../../../src/design/edits/screens.ts';
import { reopened } from '../../support/designs.ts';
import { shapeOfPacket } from '../../support/nested.ts';
import {
  designWith,
  inContent,
  inForm,
  locate,
  PEOPLE,
  screenOf,
} from '../../support/templates.ts';

const is = (value) => ({ when: { kind: 'searchIs', value } });
const startsWith = (value) => ({ when: { kind: 'searchStartsWith', value } });
const on = (value) => ({ when: { kind: 'control', value } });
const NEVER = { when: { kind: 'never' } };
const link = (query, more = '') => `<NewQuery query="${query}" ${more}><Text>Go</Text></NewQuery>`;
const plain = (name, settings, blocks = '<P>a</P>') => screenOf(name, inContent(blocks), settings);
const ROWS = { rows: { table: 'People' } };
const BY_NAME = { column: 'name', test: 'equals', value: { query: 'rest' }, isRequired: true };

const two = (start, target, others = []) =>
  designWith([start, plain('Target', target), ...others], { tables: [PEOPLE] });
const connected = (design, type, to = 1) =>
  connect(design, 0, locate(design.screens[0].packet, type), to);
const queryOf = (design) => locate(design.screens[0].packet, 'NewQuery').node.query;

describe('leading a search link to a screen', () => {
  // prettier-ignore
  it.each([
    ['an exact search', link('x'), is('help'), 'help', is('help')],
    ['no trigger', link('x'), NEVER, 'target', is('target')],
    ['a control that is gone', link('x'), on('Gone'), 'target', is('target')],
    ['a prefix and a filter', link('x', 'repeat=""'), { ...startsWith('p:'), rows: { table: 'People', filters: [BY_NAME] } }, ['p:', { column: 'name' }], startsWith('p:')],
  ])('with %s', (_, block, target, query, trigger) => {
    const { design } = connected(two(plain('Start', ROWS, block), target), 'NewQuery');
    expect(queryOf(design)).toEqual(query);
    expect(design.screens[1]).toMatchObject(trigger);
  });

  it('takes the sample of a prefix where no row is at hand', () => {
    const target = { ...startsWith('p:'), sample: { search: 'p: Bo' } };
    expect(queryOf(connected(two(plain('Start', {}, link('x')), target), 'NewQuery').design)).toBe(
      'p:Bo',
    );
  });

  it('makes an unused screen show the row that was clicked', () => {
    const { design } = connected(
      two(plain('Start', ROWS, link('x', 'repeat=""')), is('screen 2')),
      'NewQuery',
    );
    expect(queryOf(design)).toEqual(['target:', { column: 'name' }]);
    expect(design.screens[1]).toMatchObject({
      ...startsWith('target:'),
      rows: { table: 'People', filters: [BY_NAME] },
      sample: { search: 'target:Ana' },
    });
  });

  it('is refused where another screen answers first', () => {
    const design = two(plain('Start', {}, link('x')), is('help'), [plain('Late', is('help'))]);
    expect(connected(design, 'NewQuery', 2)).toEqual({
      refusal: '"Target" answers that search before "Late" can.',
    });
  });
});

describe('leading a control to a screen', () => {
  const start = screenOf('Start', inForm('<Button id="Go"/>'));

  it('makes it send its form, and takes it from the screen that had it', () => {
    const { design } = connected(two(start, is('x'), [plain('Old', on('Go'))]), 'Button');
    expect(locate(design.screens[0].packet, 'Button').node).toEqual({
      type: 'Button',
      id: 'Go',
      action: 'requery',
    });
    expect(design.screens.map(({ when }) => when)).toEqual([
      { kind: 'otherwise' },
      on('Go').when,
      NEVER.when,
    ]);
  });

  it('is refused where that would cut other links', () => {
    const design = two(start, is('x'), [plain('Other', is('y'), link('x'))]);
    expect(connected(design, 'Button').refusal).toMatch(/^Other queries lead to "Target"/);
  });
});

describe('a new trigger keeps its links', () => {
  // prettier-ignore
  it.each([
    [is('help'), 'HELP', is('about'), 'about'],
    [is('help'), 'help', startsWith('h:'), 'h:'],
    [startsWith('p:'), 'p:{{name}}', startsWith('person '), ['person ', { column: 'name' }]],
    [startsWith('p:'), 'p:Ana', startsWith('q:'), 'q:Ana'],
    [startsWith('p:'), 'p:Ana', is('ana'), 'ana'],
    [is('help'), 'other', is('about'), 'other'],
  ])('from %j, for the query %s, to %j', (from, query, to, expected) => {
    const design = setTrigger(two(plain('Start', ROWS, link(query)), from), 1, to.when);
    expect(queryOf(design)).toEqual(expected);
  });

  it('and its sample', () => {
    const design = two(plain('Start', {}), { ...startsWith('p:'), sample: { search: 'p:Ana' } });
    expect(setTrigger(design, 1, startsWith('q:').when).screens[1].sample).toEqual({
      search: 'q:Ana',
    });
  });
});

it('moves elements to another screen', () => {
  const design = two(plain('Start', {}, '<P>stays</P><P>goes</P>'), is('x'));
  const [from, to] = design.screens.map(({ packet }) => packet);
  const moved = moveToScreen(design, 0, [locate(from, 'goes').node], 1, locate(to, 'a')).design;
  expect(moved.screens.map(({ packet }) => shapeOfPacket(packet))).toEqual([
    '<P>stays</P>',
    '<P>a</P><P>goes</P>',
  ]);
});

describe('the order on the board', () => {
  const design = designWith([
    plain('Lonely', is('lonely')),
    plain('Second', is('2')),
    plain('Deep', is('deep')),
    plain('First', is('1'), link('deep')),
    plain('Start', {}, link('1') + link('2')),
  ]);
  const order = (each) =>
    boardOrder(each)
      .map(({ name }) => name)
      .join(' ');

  it('follows the flow', () => {
    expect(order(design)).toBe('Start First Deep Second Lonely');
  });

  it('is what the user made it, with an alternative beside its original', () => {
    const doubled = duplicateScreen(design, 3);
    expect(order(doubled)).toBe('Start First First 2 Deep Second Lonely');
    const moved = moveScreen(doubled, doubled.screens[3], doubled.screens[1]);
    expect(order(reopened(moved))).toBe('Start Deep Second First First 2 Lonely');
  });
});

describe('an alternative', () => {
  const doubled = duplicateScreen(designWith([plain('Start', {}, '<P>old</P>')]), 0);
  const design = updateScreen(doubled, 1, { packet: plain('', {}, '<P>new</P>').packet });
  const reply = (each) => shapeOfPacket(answer(each, { search: 'x', form: {} }).packet);

  it('raises no problems, answers nothing and stays out of the service', async () => {
    expect(checkDesign(design)).toEqual([]);
    expect(reply({ ...design, screens: design.screens.toReversed() })).toBe('<P>old</P>');
    expect(
      [...(await serviceFiles(design)).keys()].filter((path) => path.includes('writers/')),
    ).toEqual(['src/writers/start.ts']);
  });

  it('answers once it is used, or its original is deleted', () => {
    expect(reply(promoteAlternative(design, design.screens[1]))).toBe('<P>new</P>');
    expect(reply(removeScreen(design, 0))).toBe('<P>new</P>');
  });
});
