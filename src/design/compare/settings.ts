import { setServiceSettings } from '../edits/service.ts';
import type { Design } from '../model/design.ts';
import { isEqual } from '../model/plainData.ts';
import { became, settingWords, type Change } from './change.ts';

const TARGETS = { office: 'Office pane', sharepoint: 'SharePoint search' };

export function settingChanges(before: Design, after: Design): Change[] {
  const changes: Change[] = [];
  const add = (key: keyof Design, words: string): Change => {
    const apply = (design: Design): Design => ({ ...design, [key]: after[key] });
    const change: Change = { id: `changed ${key}`, kind: 'changed', place: 'Design', words, apply };
    changes.push(change);
    return change;
  };
  if (before.name !== after.name) add('name', `The name ${became(before.name, after.name)}`);
  if (before.target !== after.target) {
    add('target', `The target ${became(TARGETS[before.target], TARGETS[after.target])}`);
  }
  if (!!before.isArranged !== !!after.isArranged) {
    add(
      'isArranged',
      after.isArranged
        ? 'The screens were arranged by hand'
        : 'The screens were arranged by their flow',
    );
  }
  const { service } = after;
  if (!isEqual(before.service, service)) {
    const change = add('service', serviceWords(before.service, service));
    // The service's id is also the domain of every screen.
    if (service) change.applyWithFollowers = (design) => setServiceSettings(design, service);
  }
  return changes;
}

function serviceWords(before: Design['service'], after: Design['service']): string {
  if (!before || !after)
    return after ? 'The service was set up' : 'The settings of the service were removed';
  const keys = Object.keys({ ...before, ...after }) as (keyof typeof after)[];
  const parts = keys
    .filter((key) => before[key] !== after[key])
    .map((key) => {
      const name = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
      return settingWords(name, before[key]?.toString(), after[key]?.toString());
    });
  return `Service: ${parts.join('; ')}`;
}
