import { InvalidArgumentError, Option, type Command } from 'commander';
import { sampleQuery } from '../design/answer/answer.ts';
import { linksIn, submitsForm } from '../design/answer/links.ts';
import { liveScreens, screenAt, type Design } from '../design/model/design.ts';
import { exportedDesign } from '../design/model/imageAddresses.ts';
import { formIdsOf } from '../design/model/references.ts';
import { route } from '../design/select/routing.ts';
import { initialValue } from '../protocol/packet/formValues.ts';
import { isTemplate, textOf } from '../protocol/packet/node.ts';
import { findFirst } from '../protocol/packet/walk.ts';
import type { PropertySort, Query } from '../protocol/wire/query.ts';
import { statusPacket, UNANSWERED } from '../protocol/wire/statusPacket.ts';
import { serializeXml } from '../protocol/xml/serialize.ts';
import { replyXml } from '../service/answer/designReply.ts';
import { UnsupportedQuery } from '../service/answer/service.ts';
import { queryService, type QueryServiceFlags } from './bench/queryService.ts';
import { addServiceFlags, isAddress, refuseServiceFlags } from './bench/serviceFlags.ts';
import { Refusal, report } from './support/messages.ts';
import { openFile } from './support/openFile.ts';
import { collect, FILE_HELP, numberFromOne, TARGETS } from './support/options.ts';
import { writeXmlResult } from './support/output.ts';

type Setting = [id: string, value: string];

interface QueryOptions extends QueryServiceFlags {
  control?: string;
  set?: Setting[];
  start?: number;
  count?: number;
  sort?: string[];
  property?: string[];
  context?: string;
}

export function addQueryCommand(program: Command): void {
  const command = program
    .command('query')
    .description("print a design's or a service's reply to a search or a requery")
    .argument('<design-or-url>', `a service's URL, or ${FILE_HELP}`)
    .argument('<text>', 'the search text')
    .option('--control <id>', 'the control that sends the form')
    .option('--set <id=value>', "a control's value; may be given many times", addSetting)
    .option(
      '--start <number>',
      'the first result wanted, from 1',
      numberFromOne('The first result'),
    )
    .option('--count <number>', 'how many results are wanted', numberFromOne('The count'))
    .option('--sort <name[:desc]>', 'a SharePoint property to sort by; may be repeated', collect)
    .option('--property <name>', 'a SharePoint property to ask for; may be repeated', collect)
    .option('--compact', 'write XML without indentation')
    .option('--out <path>', 'the file to write')
    .addOption(new Option('--target <target>', "the service's dialect").choices(TARGETS))
    .option('--domain <id>', "the service's id; without it, Office's queries register first")
    .option('--context <xml>', "what the RequeryContext of the service's last reply held")
    .option('--ex', "call SharePoint's QueryEx, and print its tables as JSON")
    .option('--raw', "print the body of the service's reply as it came")
    .allowExcessArguments(false);
  addServiceFlags(command).action(async (source: string, search: string, options: QueryOptions) => {
    const ask = isAddress(source) ? queryService : queryDesign;
    await ask(source, queryOf(search, options), options);
  });
}

function queryOf(search: string, options: QueryOptions): Query {
  const { control, set = [], start, count, sort, property, context } = options;
  return {
    search,
    action: control,
    form: Object.fromEntries(set),
    startAt: start,
    count,
    sortBy: sort?.map(propertySort),
    properties: property,
    requeryContext: context,
  };
}

function propertySort(text: string): PropertySort {
  return { name: text.replace(/:(asc|desc)$/i, ''), descending: /:desc$/i.test(text) };
}

function addSetting(text: string, earlier: Setting[] = []): Setting[] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Write it as ID=VALUE.');
  return [...earlier, [text.slice(0, at), text.slice(at + 1)]];
}

async function queryDesign(file: string, asked: Query, options: QueryOptions): Promise<void> {
  refuseServiceFlags(options, ['header', 'timeout', 'target', 'domain', 'context', 'ex', 'raw']);
  const { design, repairs } = await openFile(file);
  report(file, repairs);
  refuseUnknownIds(design, options);

  // With the sample's ids, the same query always prints the same reply.
  const { domain, queryId } = sampleQuery(route(liveScreens(design), asked) ?? screenAt(design, 0));
  writeXmlResult(await designXml(design, { ...asked, domain, queryId }, options), options);
}

/** What `run` would send. */
async function designXml(design: Design, query: Query, { compact }: QueryOptions): Promise<string> {
  const statusXml = (status: string, cause?: string): string => {
    return serializeXml(statusPacket(query, status, cause), { indent: !compact });
  };
  try {
    const xml = await replyXml(exportedDesign(design), query, { compact });
    if (xml === undefined) console.error('No screen answers this query.');
    return xml ?? statusXml(UNANSWERED);
  } catch (error) {
    if (!(error instanceof UnsupportedQuery)) throw error;
    return statusXml(error.status, error.message);
  }
}

function refuseUnknownIds(design: Design, { control, set = [] }: QueryOptions): void {
  const packets = design.screens.map(({ packet }) => packet);
  const hasIdsFromData = packets.some((packet) => {
    return findFirst(packet, (node) => {
      return isTemplate(node.id) && (submitsForm(node) || initialValue(node) !== undefined);
    });
  });
  if (hasIdsFromData) return;

  const senders = packets.flatMap(linksIn).filter(submitsForm);
  const awaited = design.screens.flatMap(({ when }) => (when.kind === 'control' ? when.value : []));
  const senderIds = [...senders.map((sender) => textOf(sender, 'id')), ...awaited];
  if (control !== undefined) refuseUnknown(control, 'sends a form', senderIds);
  for (const [id] of set) refuseUnknown(id, 'has a value', formIdsOf(design));
}

function refuseUnknown(id: string, ability: string, known: string[]): void {
  if (known.includes(id)) return;
  const names = [...new Set(known)].map((each) => JSON.stringify(each)).join(', ');
  const choices = names ? `Those that do are ${names}.` : 'The design has none that does.';
  throw new Refusal(`No control ${JSON.stringify(id)} ${ability}. ${choices}`);
}
