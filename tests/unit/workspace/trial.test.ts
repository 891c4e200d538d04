import { expect, it } from 'vitest';
import { Trials } from '../../../src/workspace/open/trial.svelte.ts';
import { tabWith } from '../../support/browser.ts';
import { designWith, inContent, inForm, screenOf } from '../../support/templates.ts';

const DESIGN = designWith([
  screenOf('Start', inForm('<Button id="Go" action="requery"/>'), { sample: { search: 'first' } }),
  screenOf('Sent', inContent('<P>a</P>'), { when: { kind: 'control', value: 'Go' } }),
  screenOf('Help', inContent('<P>b</P>'), { when: { kind: 'searchIs', value: 'help' } }),
]);

const started = async () => (await tabWith(DESIGN)).current.feature(Trials).resume();
const logOf = ({ log }) => log.map(({ label, answer }) => `${label}: ${answer.screen.name}`);

it('begins with the sample search, and logs each search and form', async () => {
  const trial = await started();
  trial.submit('Go', { name: 'Ana' });
  expect(trial.current.query).toMatchObject({
    search: 'first',
    action: 'Go',
    form: { name: 'Ana' },
  });
  trial.search(' help ');
  expect(logOf(trial)).toEqual([
    'Search “first”: Start',
    'Form sent by Go: Sent',
    'Search “help”: Help',
  ]);
  expect(trial.inspected).toBe(trial.log[2]);
});

it('turns pages in both directions', async () => {
  const trial = await started();
  trial.turnPage({ startAt: 1, count: 5, total: 20 }, 1);
  trial.turnPage({ startAt: 11, count: 5, total: 20 }, -1);
  expect(trial.log.slice(1).map(({ label, query }) => [label, query.startAt])).toEqual([
    ['Next page', 6],
    ['Previous page', 6],
  ]);
});

it('goes back and forward; a new search ends the way forward, but stays in the log', async () => {
  const trial = await started();
  const state = () => [trial.canGo(-1), trial.current.query.search, trial.canGo(1)];
  expect(state()).toEqual([false, 'first', false]);
  trial.search('second');
  trial.go(-1);
  expect([state(), trial.inspected]).toEqual([[false, 'first', true], trial.log[0]]);
  trial.go(1);
  expect(state()).toEqual([true, 'second', false]);
  trial.go(-1);
  trial.search('third');
  expect(state()).toEqual([true, 'third', false]);
  trial.go(-1);
  expect([state(), trial.log.length]).toEqual([[false, 'first', true], 3]);
});

it('goes on until the screen or the design changes', async () => {
  const { tab, current } = await tabWith(DESIGN);
  const first = current.feature(Trials).resume();
  expect(current.feature(Trials).resume()).toBe(first);
  current.select([], 2);
  const second = current.feature(Trials).resume();
  expect(logOf(second)).toEqual(['Search “help”: Help']);
  tab.rename('Other');
  expect([second.design.name, current.feature(Trials).resume().design.name]).toEqual([
    'Test',
    'Other',
  ]);
});
