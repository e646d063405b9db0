import { defaultTreeAdapter, type DefaultTreeAdapterTypes, parse } from "parse5";
import { LIMITS } from "../../base/limits";

export type HtmlNode = DefaultTreeAdapterTypes.Node;

/** The tree of a page, or the limit that it passes. */
export function treeOf(text: string): HtmlNode | string {
  let [depth, elements] = [0, 0];
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      depth++;
      elements++;
      if (depth > LIMITS.htmlDepth)
        throw new RangeError(`its tags are nested more than ${LIMITS.htmlDepth} deep; close them`);
      if (elements > LIMITS.htmlElements)
        throw new RangeError(`it has more than ${LIMITS.htmlElements} elements; split it`);
    },
    onItemPop: (): void => void depth--,
    // Merging the attributes of repeated <body> tags takes quadratic time, and none is needed.
    adoptAttributes(): void {},
  };
  try {
    return parse(text, { sourceCodeLocationInfo: true, treeAdapter });
  } catch (error) {
    if (error instanceof RangeError) return error.message;
    throw error;
  }
}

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
