import { findNodeAtLocation, parseTree, type JSONPath } from 'jsonc-parser';
import type * as z from 'zod';
import { isRecord } from '../model/plainData.ts';
import { ReadError } from '../../protocol/xml/readError.ts';
import type { MappedText } from '../../protocol/xml/mappedText.ts';

type Issue = z.core.$ZodIssue;

/** Checks parsed JSON. A refusal names the line and column, and the path of keys. */
export function validate<Valid>(
  schema: z.ZodType<Valid>,
  json: unknown,
  source: MappedText,
): Valid {
  const result = schema.safeParse(json, { reportInput: true });
  if (result.success) return result.data;

  const issue = innermost(result.error.issues[0] as Issue);
  const tree = parseTree(source.text);
  const path = pathAsWritten(
    issue.path.filter((step) => typeof step !== 'symbol'),
    json,
    JSON.parse(source.text),
  );
  const unknownKey = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  const at = (steps: typeof path): number | undefined => {
    return tree && findNodeAtLocation(tree, steps)?.offset;
  };
  const offset = at([...path, ...unknownKey]) ?? at(path.slice(0, -1)) ?? 0;
  throw new ReadError(`${explain(issue)}${placeOf(path)}`, source.positionAt(offset));
}

/** Checks a value that a program passed in, and gives a copy of it. */
export function validateArgument<Valid>(schema: z.ZodType<Valid>, value: unknown): Valid {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const issue = innermost(result.error.issues[0] as Issue);
  throw new TypeError(`${explain(issue)}${placeOf(issue.path)}`);
}

function placeOf(path: readonly PropertyKey[]): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.length > 0 ? ` (at ${steps.join('').slice(1)})` : '';
}

/** A migration may add children, so a child is found again as the nth of its type. */
function pathAsWritten(path: JSONPath, migrated: unknown, written: unknown): JSONPath {
  const [step, ...rest] = path;
  if (step === undefined) return [];
  const typeOf = (item: unknown): unknown => (isRecord(item) ? item.type : undefined);
  let writtenStep = step;
  if (typeof step === 'number' && Array.isArray(migrated) && Array.isArray(written)) {
    const isAlike = (item: unknown): boolean => typeOf(item) === typeOf(migrated[step]);
    const indexes = written.flatMap((item, index) => (isAlike(item) ? [index] : []));
    writtenStep = indexes[migrated.slice(0, step).filter(isAlike).length] ?? step;
  }
  return [
    writtenStep,
    ...pathAsWritten(rest, Object(migrated)[step], Object(written)[writtenStep]),
  ];
}

/** Of a union's branches, the one that got furthest is the one that the author meant. */
function innermost(issue: Issue): Issue {
  if (issue.code !== 'invalid_union') return issue;
  const branches = issue.errors.flatMap((issues) => issues.slice(0, 1)).map(innermost);
  const [best] = branches.toSorted((a, b) => b.path.length - a.path.length);
  if (!best || best.path.length === 0) return issue;
  return { ...best, path: [...issue.path, ...best.path] };
}

function explain(issue: Issue): string {
  const key = String(issue.path.at(-1));
  if (issue.code === 'unrecognized_keys') return `"${issue.keys[0]}" is not a known key here.`;
  if (issue.code === 'invalid_type' && issue.input === undefined) return `"${key}" is missing.`;
  if (issue.code !== 'invalid_union') return issue.message.replace(/\.?$/, '.');
  if (issue.errors.length > 0) return 'This kind of value is not allowed here.';
  const given = JSON.stringify((issue.input as Record<string, unknown>)[key]);
  return given ? `${given.slice(0, 80)} is not a known ${key}.` : `"${key}" is missing.`;
}
