import { crc32 } from "node:zlib";

export interface Entry {
  name: string;
  text?: string;
  /** What the directory says, in place of the truth. */
  size?: number;
}

function littleEndian(...fields: [bytes: number, value: number][]): Buffer {
  return Buffer.from(fields.flatMap(([bytes, value]) => Array.from({ length: bytes }, (_, at) => Math.floor(value / 256 ** at) % 256)));
}

/** An uncompressed .zip, which unlike a library's may lie about its sizes. */
export function zip(entries: Entry[]): Buffer {
  const [files, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const { name, text = "", size } of entries) {
    const [path, content] = [Buffer.from(name), Buffer.from(text)];
    const common = littleEndian([2, 20], [8, 0], [4, crc32(content)], [4, content.length], [4, size ?? content.length], [4, path.length]);
    directory.push(Buffer.from("PK\x01\x02\x14\0"), common, littleEndian([10, 0], [4, offset]), path);
    files.push(Buffer.concat([Buffer.from("PK\x03\x04"), common, path, content]));
    offset += files.at(-1)!.length;
  }
  const listed = Buffer.concat(directory);
  const end = littleEndian([4, 0], [2, entries.length], [2, entries.length], [4, listed.length], [4, offset], [2, 0]);
  return Buffer.concat([...files, listed, Buffer.from("PK\x05\x06"), end]);
}
