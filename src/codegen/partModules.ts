// In the service, each shared part is one function in a module of its own.
import type { Design } from '../design/model/design.ts';
import { constantsOf, helpersOf, moduleOf, SERVICE_BUILDER } from './moduleSections.ts';
import { PartExpressions, PartInput, type Caller } from './partInput.ts';
import type { PartCaller, PartUse } from './partUses.ts';
import { capitalised, fileIdentifier, fileNames } from './source.ts';
import { Statements } from './statements.ts';
import { freeNames } from './template.ts';

export class PartModules {
  /** Each module's text by its name. */
  readonly sources = new Map<string, string>();
  readonly #names = fileNames();
  readonly #stems: Map<string, string>;

  constructor({ parts = [] }: Design) {
    const claim = (name: string): string => this.#names.claim(fileIdentifier(name, 'Part'));
    this.#stems = new Map(parts.map(({ id, name }) => [id, claim(name)]));
  }

  /** Lets one module call parts. `imports` fills as it does. */
  callsFrom(caller: Caller, folder: string): { callPart: PartCaller; imports: string[] } {
    const imports: string[] = [];
    const functions = new Map<string, string>();
    const callPart: PartCaller = (use, parent, place, margin) => {
      const { module, input } = this.#moduleFor(use);
      let name = functions.get(module);
      if (name === undefined) {
        name = caller.names.claim(`append${capitalised(module)}`);
        functions.set(module, name);
        imports.push(`import ${name} from '${folder}/${module}.js';`);
      }
      if (input.isEmpty) return `${name}(${parent});`;
      const head = `${name}(${parent}, `;
      return `${head}${input.argument(caller, place, margin, `${margin}${head});`.length)});`;
    };
    return { callPart, imports };
  }

  /** All uses come to the same text, unless their parents differ in namespace. */
  #moduleFor(use: PartUse): { module: string; input: PartInput } {
    const stem = this.#stems.get(use.id) ?? 'part';
    const names = freeNames();
    const input = new PartInput(names);
    const expressions = new PartExpressions(input);
    const name = names.claim(`append${capitalised(stem)}`);
    const { callPart, imports } = this.callsFrom({ plan: input, expressions, names }, '.');
    const statements = new Statements(input, names, expressions, callPart);
    statements.writePart(use);

    const parameters = input.isEmpty ? 'parent: XmlBuilder' : 'parent: XmlBuilder, input: Input';
    const helpers = helpersOf(expressions, true);
    const builderImport = `import type { XmlBuilder } from '${SERVICE_BUILDER}';`;
    const source = moduleOf([
      [builderImport, ...helpers.imports, ...imports].join('\n'),
      constantsOf(statements),
      ...(input.isEmpty ? [] : input.types()),
      `/** Appends the shared part's elements to \`parent\`. */
export default function ${name}(${parameters}): void {
${statements.lines.join('\n')}
}`,
      ...helpers.functions,
    ]);
    const [known] = [...this.sources].find(([, text]) => text === source) ?? [];
    const module = known ?? (this.sources.has(stem) ? this.#names.claim(stem) : stem);
    this.sources.set(module, source);
    return { module, input };
  }
}
