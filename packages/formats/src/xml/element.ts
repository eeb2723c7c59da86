/** An element by its local name: senders differ in namespaces and prefixes, or leave them out. */
export class XmlElement {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[] = [];
  content = '';

  constructor(name: string, line: number, attributes: Record<string, string>) {
    this.name = name;
    this.line = line;
    this.attributes = attributes;
  }

  /** Every element at a path such as `NtryDtls/TxDtls`. */
  all(path: string): XmlElement[] {
    let found: XmlElement[] = [this];
    for (const step of path.split('/')) {
      found = found.flatMap(({ children }) => children.filter(({ name }) => name === step));
    }
    return found;
  }

  /** The first element at the first of the paths that has one. */
  first(...paths: string[]): XmlElement | undefined {
    for (const path of paths) {
      const [element] = this.all(path);
      if (element) return element;
    }
    return undefined;
  }

  /** The first text that one of the paths holds. */
  text(...paths: string[]): string | undefined {
    return paths
      .values()
      .flatMap((path) => this.texts(path))
      .next().value;
  }

  /** Without the empty ones. */
  texts(path: string): string[] {
    return this.all(path)
      .map(({ content }) => content)
      .filter(Boolean);
  }
}
