import { isTemplate, valueOf } from '../../protocol/packet/node.ts';
import type { Field } from '../../protocol/vocabulary/definition.ts';
import type { ElementRule, Finding, Site } from './rule.ts';

/** Makes a check of elements from a check of each field that has a literal value. */
export function eachField(
  check: (text: string, field: Field, site: Site) => Finding | undefined,
): ElementRule['check'] {
  return (site) => {
    const findings: Finding[] = [];
    for (const field of site.definition.fields) {
      const value = valueOf(site.node, field.name);
      if (value === undefined || isTemplate(value)) continue;
      const finding = check(String(value), field, site);
      if (finding) findings.push({ ...finding, field: field.name });
    }
    return findings;
  };
}

export function nameOf(field: Field, { node }: Site): string {
  return `${field.attribute ?? field.element ?? 'text'} of ${node.type}`;
}
