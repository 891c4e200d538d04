import { sampleQuery } from '../../design/answer/answer.ts';
import { liveScreens, type Design } from '../../design/model/design.ts';
import { firstElement } from '../../protocol/packet/node.ts';
import { queryPacket } from '../../protocol/wire/queryPacket.ts';
import { serializeXml } from '../../protocol/xml/serialize.ts';
import { dataLiteral } from '../source.ts';
import template from './template/service.test.ts.txt?raw';

const QUERY_ID = '{00000000-0000-4000-8000-000000000001}';

/** The project's own test. It holds for real data too, so it does not compare whole replies. */
export function testSource(design: Design, serviceId: string): string {
  const asked = liveScreens(design).filter(({ when, packet }) => {
    // A screen that is designed to report a failure cannot be told from a real one.
    return when.kind !== 'never' && firstElement(packet, 'Response')?.status !== 'ERROR_SERVER';
  });
  const queries = asked.map((screen) => {
    const action = screen.when.kind === 'control' ? screen.when.value : undefined;
    const query = { ...sampleQuery(screen), action, domain: serviceId, queryId: QUERY_ID };
    return [screen.name, serializeXml(queryPacket(query), { headless: true })];
  });
  return template
    .replace('QUERY_ID_GOES_HERE', QUERY_ID)
    .replace('[] = [];', () => `[] = ${dataLiteral(queries)};`);
}
