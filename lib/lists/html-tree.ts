import type { DefaultTreeAdapterTypes } from "parse5";

export type HtmlNode = DefaultTreeAdapterTypes.Node;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

/** A node and all inside it, in document order. Unclosed tags nest deeply, so this does not recurse. */
export function* nodesOf(root: HtmlNode): Generator<HtmlNode> {
  const waiting = [root];
  for (let node; (node = waiting.pop());) {
    yield node;
    if (!("childNodes" in node) || node.nodeName === "script" || node.nodeName === "style") continue;
    for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
}

export function attributeOf(node: HtmlNode | null, name: string): string {
  return (node && "attrs" in node && node.attrs.find((each) => each.name === name)?.value) || "";
}

export function textOf(root: HtmlNode | undefined): string {
  return root ? Array.from(nodesOf(root), (node) => ("value" in node ? node.value : "")).join("") : "";
}
