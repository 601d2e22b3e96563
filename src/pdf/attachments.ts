// Embedded files (ISO 32000-1 §7.11.3, §7.11.4), associated with the document as ISO 19005-3 Annex E asks.
import type { PdfFile } from './file/pdf-file.ts';
import {
  array,
  byteString,
  dateString,
  dictionary,
  nameTree,
  optionalText,
  type Ref,
  textString,
} from './file/syntax.ts';
import type { Attachment } from './types.ts';

/** Without its parameters, as a PDF name, which may have 127 bytes. */
function subtypeOf(mediaType: string): string {
  const [bare = 'application/octet-stream'] =
    /^[\w.+-]{1,20}\/[\w.+-]{1,100}(?=\s*(?:;|$))/.exec(mediaType.trim()) ?? [];
  return `/${bare.replace('/', '#2F')}`;
}

function writeAttachment(file: PdfFile, attachment: Attachment, date: Date | undefined): Ref {
  const { name, bytes, mediaType, description, relationship } = attachment;
  const Params = dictionary({ Size: bytes.length, ModDate: date && dateString(date) });
  const stream = file.addStream({ Type: '/EmbeddedFile', Subtype: subtypeOf(mediaType), Params }, bytes);
  const entries = {
    Type: '/Filespec',
    F: byteString(name.replace(/[^ -~]/gu, '_')),
    UF: textString(name),
    Desc: optionalText(description),
    AFRelationship: `/${relationship}`,
    EF: dictionary({ F: stream, UF: stream }),
  };
  return file.add(dictionary(entries));
}

/** Writes the files. Gives their name tree, and their list for the catalog. */
export function writeAttachments(
  file: PdfFile,
  attachments: readonly Attachment[],
  date: Date | undefined,
): { readonly tree: Ref; readonly list: string } {
  const byKey = new Map<string, Ref>();
  for (const attachment of attachments) {
    // Keys must differ, although names need not.
    let key = attachment.name;
    while (byKey.has(key)) key += '_';
    byKey.set(key, writeAttachment(file, attachment, date));
  }
  return { tree: file.add(nameTree(byKey)), list: array([...byKey.values()]) };
}
