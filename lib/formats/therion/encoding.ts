import { type CodePage, declaredCodePage } from "../../base/text/code-page";
import { type Decoded, decodeDeclared } from "../../base/text/decode";

const DECLARED = /^[ \t]*encoding[ \t]+(?:(?:cp|windows-?)(125\d)|iso-?8859-(\d\d?))/im;

function declaredIn(text: string): CodePage | undefined {
  const [, windows, iso] = DECLARED.exec(text) ?? [];
  if (windows) return declaredCodePage(`windows-${windows}`);
  return iso ? declaredCodePage(`iso-8859-${iso}`) : undefined;
}

/** `page` is for a file that is not Unicode, and whose `encoding` line names no code page. */
export function declaredDecoding(bytes: Buffer, page?: CodePage): Decoded {
  const decoded = decodeDeclared(bytes, page, declaredIn);
  return { ...decoded, damaged: !decoded.encoding.startsWith("utf-16") && bytes.includes(0) };
}
