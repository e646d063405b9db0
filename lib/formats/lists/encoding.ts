import { type CodePage, declaredCodePage } from "../../base/text/code-page";
import { type Decoded, decodeDeclared } from "../../base/text/decode";

const CHARSET = /<meta\b[^>]{0,200}charset\s*=\s*["']?([\w-]+)/i;

/** `page` is for a web page that is not Unicode, and whose `<meta>` names no code page. */
export function decodeHtml(bytes: Buffer, page?: CodePage): Decoded {
  return decodeDeclared(bytes, page, (text) => {
    const label = CHARSET.exec(text)?.[1];
    return label ? declaredCodePage(label) : undefined;
  });
}
