import type { XmlElement } from '../xml/index.ts';

/** The elements whose children a DTD does not allow. Its content models are regular expressions. */
export function dtdViolations(element: XmlElement, dtd: string): string[] {
  const [, model] = new RegExp(`<!ELEMENT ${element.name} ([^>]+)>`).exec(dtd) ?? [];
  const pattern = model
    ?.replace(/#PCDATA|EMPTY|[\s,]+/g, ' ')
    .replace(/\w+/g, '($&;)')
    .replaceAll(' ', '');
  const children = element.children.map(({ name }) => `${name};`).join('');
  const isValid = pattern !== undefined && new RegExp(`^${pattern}$`).test(children);
  return [
    ...(isValid ? [] : [`${element.name}: ${children}`]),
    ...element.children.flatMap((child) => dtdViolations(child, dtd)),
  ];
}
