import { expect, it } from 'vitest';
import {
  serviceSettingsOf,
  setServiceSettings,
  settingsFault,
} from '../../../src/design/edits/service.ts';
import { designFrom, designWith, inContent, screenOf } from '../../support/templates.ts';
import { GUID } from '../../support/xml.ts';

const OTHER = '{AAAAAAAA-2222-4333-8444-555555555555}';
const A_NEW_GUID = expect.stringMatching(/^\{[\dA-F]{8}-[\dA-F]{4}-4[\dA-F-]{21}\}$/);
const SETTINGS = {
  providerId: OTHER,
  providerName: 'Test',
  message: '',
  aboutUrl: '',
  serviceId: GUID,
  serviceName: 'Test',
  description: '',
  copyright: '',
  category: 'INTRANET_GENERAL',
};
const withDomain = (domain) => inContent('').replace(GUID, domain);

it.each([
  [{}, undefined],
  [{ category: 'TOYS' }, 'Office has no category "TOYS".'],
  [{ providerId: 'x' }, 'The provider id is not a GUID.'],
  [{ serviceId: 'x' }, 'The service id is not a GUID.'],
  [
    { serviceId: OTHER.slice(1, -1).toLowerCase() },
    'The provider id and the service id must differ.',
  ],
])('judges the settings %j', (changes, fault) => {
  expect(settingsFault({ ...SETTINGS, ...changes })).toBe(fault);
});

it("starts from the design's name and domain, and keeps settings that exist", () => {
  const design = designFrom(withDomain(GUID));
  expect(serviceSettingsOf(design)).toEqual({ ...SETTINGS, providerId: A_NEW_GUID });
  expect(serviceSettingsOf({ ...design, service: SETTINGS })).toBe(SETTINGS);
});

it.each(['mine', '{00000000-0000-0000-0000-000000000000}'])(
  'does not take the domain %s as an id',
  (domain) => {
    expect(serviceSettingsOf(designFrom(withDomain(domain))).serviceId).toEqual(A_NEW_GUID);
  },
);

it("makes the service's id the domain of every screen", () => {
  const right = screenOf('B', withDomain(GUID));
  const design = setServiceSettings(
    designWith([screenOf('A', withDomain('old')), right]),
    SETTINGS,
  );
  expect(design).toEqual(
    designWith([screenOf('A', withDomain(GUID)), right], { service: SETTINGS }),
  );
  expect(design.screens[1]).toBe(right);
});
