// A research service that shares no code with the product: the soap package, and XML as strings.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { listen } from 'soap';
import { escaped } from './xml.ts';

export const SERVICE_ID = '{B1BD0000-0000-4000-8000-000000000002}';
export const PROVIDER_ID = '{B1BD0000-0000-4000-8000-000000000001}';
const BIRDS = ['Barn owl', 'Barn swallow', 'Tawny owl', 'Little owl', 'Snowy owl', 'Eagle owl'];
const SEARCH = 'urn:Microsoft.Search';
const OPERATIONS = { Query: 'queryXml', Registration: 'registrationXml', Status: '' };

const forEachOperation = (write) => Object.keys(OPERATIONS).map(write).join('');
const wrapper = (name, child) =>
  `<s:element name="${name}"><s:complexType><s:sequence>` +
  (child && `<s:element name="${child}" type="s:string"/>`) +
  '</s:sequence></s:complexType></s:element>';

const WSDL = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:t="${SEARCH}"
  xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/" xmlns:s="http://www.w3.org/2001/XMLSchema"
  targetNamespace="${SEARCH}">
<types><s:schema elementFormDefault="qualified" targetNamespace="${SEARCH}">
${forEachOperation((name) => wrapper(name, OPERATIONS[name]) + wrapper(`${name}Response`, `${name}Result`))}
</s:schema></types>
${forEachOperation(
  (name) => `<message name="${name}In"><part name="parameters" element="t:${name}"/></message>
  <message name="${name}Out"><part name="parameters" element="t:${name}Response"/></message>`,
)}
<portType name="Birds">${forEachOperation(
  (name) => `<operation name="${name}">
  <input message="t:${name}In"/><output message="t:${name}Out"/></operation>`,
)}</portType>
<binding name="Birds" type="t:Birds">
<soap:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
${forEachOperation(
  (name) => `<operation name="${name}"><soap:operation soapAction="${SEARCH}/${name}"/>
  <input><soap:body use="literal"/></input><output><soap:body use="literal"/></output></operation>`,
)}</binding>
<service name="Birds"><port name="Birds" binding="t:Birds">
<soap:address location="http://127.0.0.1/birds"/></port></service></definitions>`;

const textIn = (xml, name) => new RegExp(`<${name}(?: [^>]*)?>([^<]*)<`).exec(xml)?.[1];

/** Its texts stay escaped. */
function queryIn(xml) {
  return {
    xml,
    domain: /<Query domain="([^"]*)"/.exec(xml)?.[1],
    queryId: textIn(xml, 'QueryId'),
    search: textIn(xml, 'QueryText') ?? '',
    startAt: Number(textIn(xml, 'StartAt') ?? 1),
    count: Number(textIn(xml, 'Count') ?? 2),
    action: textIn(xml, 'Action'),
    colour: textIn(xml, 'Colour'),
  };
}

const content = (blocks) => `<Content xmlns="${SEARCH}.Response.Content">${blocks}</Content>`;
const FORM = `<Form xmlns="${SEARCH}.Response.Form"><Edit id="Colour" value="brown"><Text>Colour</Text></Edit><Button id="Spot" action="requery"><Text>Report a sighting</Text></Button></Form>`;

function rangeFor({ search, startAt, count, action, colour }) {
  if (action) return `<Results>${content(`<P>Thank you for the ${colour} bird</P>`)}</Results>`;
  if (search.startsWith('bird:')) {
    return `<Results>${FORM}${content(`<P>All about the ${search.slice(5)}</P>`)}</Results>`;
  }
  const found = BIRDS.filter((bird) => bird.toLowerCase().includes(search.toLowerCase()));
  const shown = found.slice(startAt - 1, startAt - 1 + count);
  const links = shown.map(
    (bird) => `<NewQuery query="bird:${bird}"><Text>${bird}</Text></NewQuery>`,
  );
  return (
    `<StartAt>${startAt}</StartAt><Count>${shown.length}</Count>` +
    `<TotalAvailable>${found.length}</TotalAvailable>` +
    `<Results>${content(links.join('') || `<P>No ${search} here</P>`)}</Results>`
  );
}

const packetFor = (query) =>
  `<ResponsePacket xmlns="${SEARCH}.Response" revision="1"><Response domain="${query.domain}">` +
  `<QueryId>${query.queryId}</QueryId><RequeryContext><Visit xmlns="urn:birds">7</Visit></RequeryContext>` +
  `<Range id="result">${rangeFor(query)}</Range><Status>SUCCESS</Status></Response></ResponsePacket>`;

const providerUpdate = (url) =>
  `<ProviderUpdate xmlns="${SEARCH}.Registration.Response"><Status>SUCCESS</Status><Providers>` +
  `<Provider><Id>${PROVIDER_ID}</Id><Name>Bird club</Name><QueryPath>${escaped(url)}</QueryPath>` +
  `<Type>SOAP</Type><Services><Service><Id>${SERVICE_ID}</Id><Name>Birds</Name><Data>europe</Data>` +
  '<Category>RESEARCH_GENERAL</Category></Service></Services></Provider></Providers></ProviderUpdate>';

interface Faults {
  /** Rewrites a ResponsePacket. */
  reply?: (xml: string, query: ReturnType<typeof queryIn>) => string | Promise<string>;
  /** Rewrites the ProviderUpdate. */
  registration?: (xml: string) => string;
  status?: string;
}

/** A search lists birds, two to a page. Each links to a reply with a form. */
export async function birdService(faults: Faults = {}) {
  const { reply = (xml) => xml, registration = (xml) => xml, status = 'ONLINE' } = faults;
  const server = createServer((request, response) => response.writeHead(404).end('Not here'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}/birds`;
  const queries = [];
  const operations = {
    Registration: () => ({ RegistrationResult: registration(providerUpdate(url)) }),
    Status: () => ({ StatusResult: status }),
    Query: async ({ queryXml }, callback, soapHeaders, { headers, url: path }) => {
      const query = queryIn(queryXml);
      queries.push({ ...query, headers, path });
      return { QueryResult: await reply(packetFor(query), query) };
    },
  };
  await new Promise((ready) => {
    listen(server, '/birds', { Birds: { Birds: operations } }, WSDL, ready);
  });
  return { url, queries, close: () => void server.close().closeAllConnections() };
}
