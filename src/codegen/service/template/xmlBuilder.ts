// The four calls of xmlbuilder2 that writers make, with the same output. xmlbuilder2 builds a whole
// DOM first, which takes most of a reply's time. This knows no prefixes, so a writer with any, or
// with a namespace from outside the protocol, imports xmlbuilder2 instead.

/** xmlbuilder2's builder fits this too. Text and values must come through `xmlText`. */
export interface XmlBuilder {
  /** With only a name, the element takes its parent's namespace. */
  ele(nameOrNamespace: string, name?: string): XmlBuilder;
  att(name: string, value: string): XmlBuilder;
  txt(text: string): XmlBuilder;
}

export interface XmlDocument {
  ele(namespace: string, name: string): XmlBuilder;
  end(): string;
}

export function create({ version, encoding }: { version: string; encoding: string }): XmlDocument {
  let root: ElementBuilder | undefined;
  return {
    ele: (namespace, name) => (root = new ElementBuilder(name, namespace)),
    end: () => `<?xml version="${version}" encoding="${encoding}"?>${root?.toXml() ?? ''}`,
  };
}

class ElementBuilder implements XmlBuilder {
  readonly #name: string;
  readonly #namespace: string;
  readonly #children: (ElementBuilder | string)[] = [];
  #attributes = '';

  constructor(name: string, namespace: string, parentNamespace?: string) {
    this.#name = name;
    this.#namespace = namespace;
    if (namespace !== parentNamespace) this.att('xmlns', namespace);
  }

  ele(nameOrNamespace: string, name?: string): XmlBuilder {
    const namespace = name === undefined ? this.#namespace : nameOrNamespace;
    const child = new ElementBuilder(name ?? nameOrNamespace, namespace, this.#namespace);
    this.#children.push(child);
    return child;
  }

  att(name: string, value: string): XmlBuilder {
    this.#attributes += ` ${name}="${escaped(value, SPECIAL_IN_ATTRIBUTES)}"`;
    return this;
  }

  txt(text: string): XmlBuilder {
    this.#children.push(escaped(text, SPECIAL_IN_TEXT));
    return this;
  }

  toXml(): string {
    const opening = `<${this.#name}${this.#attributes}`;
    if (this.#children.length === 0) return `${opening}/>`;
    let content = '';
    for (const child of this.#children) {
      content += typeof child === 'string' ? child : child.toXml();
    }
    return `${opening}>${content}</${this.#name}>`;
  }
}

const SPECIAL_IN_TEXT = /[<>\r]/g;
const SPECIAL_IN_ATTRIBUTES = /[<>"\t\r]/g;
const REFERENCES: Record<string, string> = {
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\r': '&#13;',
};

function escaped(text: string, special: RegExp): string {
  if (text.search(special) < 0) return text;
  return text.replace(special, (character) => REFERENCES[character] ?? character);
}
