import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { designToJson } from '../../../src/design/files/designJson.ts';
import { createHandler } from '../../../src/library/index.ts';
import { designOf, example, EXAMPLES } from '../../support/designs.ts';
import { objectionsTo } from '../../support/libxml.ts';
import { askerOf, mounted } from '../../support/service.ts';
import { packetAsking, registrationAt, send, textsOf } from '../../support/soapCalls.ts';
import { content, factsOf, packet } from '../../support/xml.ts';

const contacts = JSON.parse(readFileSync('static/examples/contacts.json', 'utf8'));
const TERMS = {
  licenseText: 'Use it <fairly> & well.',
  mustAcceptLicense: true,
  termsOfUseUrl: 'https://example.com/terms',
  optionsUrl: 'https://example.com/options?a=1&b=2',
  serviceData: 'tenant-9',
  supportsParentalControl: true,
  revision: 7,
};
const withSettings = (more) => ({ ...contacts, service: { ...contacts.service, ...more } });
const served = (design) => mounted(createHandler({ design }));

it('registers the licence, the addresses, the data, parental control and the revision', async () => {
  const xml = await registrationAt(await served(withSettings(TERMS)));
  const names = ['LicenseText', 'TermsOfUsePath', 'OptionsPath', 'Data', 'Parental', 'Revision'];
  expect(names.flatMap((name) => textsOf(xml, name))).toEqual([
    'Use it <fairly> & well.',
    'https://example.com/terms',
    'https://example.com/options?a=1&b=2',
    'tenant-9',
    'Supported',
    '7',
  ]);
  expect(xml).toContain('<License acceptRequired="true">');
  expect(await objectionsTo([xml], 'registration.xsd')).toEqual(['']);
});

it('keeps those settings in the design file', () => {
  const saved = designToJson(designOf(JSON.stringify(withSettings(TERMS))));
  expect(JSON.parse(saved).service).toEqual({ ...contacts.service, ...TERMS });
});

it('registers every example, and bare XML, as the schema asks', async () => {
  const designs = [...EXAMPLES.map((name) => designToJson(example(name))), packet(content(''))];
  const replies = await Promise.all(
    designs.map(async (each) => registrationAt(await served(each))),
  );
  expect(await objectionsTo(replies, 'registration.xsd')).toEqual(designs.map(() => ''));
});

it('registers the revision that its replies name', async () => {
  const design = packet(content('')).replace('<ResponsePacket', '$& providerRevision="12"');
  expect(textsOf(await registrationAt(await served(design)), 'Revision')).toEqual(['12']);
});

it('registers a design without settings under the same ids at every start', async () => {
  const idsAtStart = async () => textsOf(await registrationAt(await served(packet(''))), 'Id');
  const ids = await idsAtStart();
  expect(new Set(ids).size).toBe(2);
  expect(await idsAtStart()).toEqual(ids);
});

it('serves a Discovery file beside its address', async () => {
  const url = await served(contacts);
  const { text } = await send(`${url}research/discovery.xml`, undefined, { method: 'GET' });
  const namespace = 'http://schemas.microsoft.com/Office/Research/2002/8/Discovery';
  expect(factsOf(text).join(' ').replaceAll(`${namespace} `, '')).toBe(
    `<Discovery <Research <Id ${contacts.service.providerId} > <Name Example Ltd > ` +
      `<RegistrationPath ${url}research/ > <Description Find colleagues by name or by country. > ` +
      '<AboutPath https://example.com/about > > >',
  );
});

it('answers as the schema asks, whether it finds, misses, fails or gets no domain', async () => {
  const failing = { People: () => Promise.reject(new Error('down')) };
  const ask = askerOf(await served(contacts));
  const askFailing = askerOf(
    await mounted(createHandler({ design: contacts, tables: failing, onError: () => {} })),
  );
  const replies = await Promise.all([
    ask(packetAsking('an')),
    ask(packetAsking('nobody')),
    ask(packetAsking('an', { domain: '' })),
    ask(packetAsking('an').replace(/<Query .*<\/Query>/, '$&$&')),
    askFailing(packetAsking('an')),
    askFailing(packetAsking('an', { domain: '' })),
  ]);
  expect(textsOf(replies[4], 'Status')).toEqual(['ERROR_SERVER']);
  expect(await objectionsTo(replies)).toEqual(replies.map(() => ''));
});

it.each([
  [{ mustAcceptLicense: true }, 'People must accept the licence, but it has no text.'],
  [{ termsOfUseUrl: 'terms.html' }, 'The address of the terms of use must be a whole web address'],
  [{ optionsUrl: 'javascript:go()' }, 'The address of the options must be a whole web address'],
  [{ revision: -1 }, 'revision'],
])('refuses the settings %j', (more, message) => {
  expect(() => createHandler({ design: withSettings(more) })).toThrow(message);
});
