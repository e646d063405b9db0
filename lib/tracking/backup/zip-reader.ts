// fflate reads a zip either whole, in memory, or as a stream in which it looks for the signature of the next entry. A
// gigabyte of photos holds that signature by chance about every second time. So this goes by the zip's own index.
import type { FileHandle } from "node:fs/promises";
import { crc32, inflateRawSync } from "node:zlib";

const END = { signature: "PK\x05\x06", bytes: 22, longestComment: 0xffff };
const INDEX_ENTRY = { signature: 0x02014b50, bytes: 46 };
const LOCAL_HEADER_BYTES = 30;
const STORED = 0;

export interface ZipEntry {
  name: string;
  /** Fails unless the bytes are those that were packed, and no more than `most`. */
  read(most: number): Promise<Buffer>;
}

async function bytesAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

/** `record` is the entry's part of the index. */
function entryOf(file: FileHandle, record: Buffer): ZipEntry {
  const [method, checksum] = [record.readUInt16LE(10), record.readUInt32LE(16)];
  const [packedSize, size, start] = [
    record.readUInt32LE(20),
    record.readUInt32LE(24),
    record.readUInt32LE(42),
  ];
  // Some programs for Windows write backslashes.
  const name = record
    .toString("utf8", INDEX_ENTRY.bytes, INDEX_ENTRY.bytes + record.readUInt16LE(28))
    .replaceAll("\\", "/");

  async function unpacked(most: number): Promise<Buffer> {
    const header = await bytesAt(file, start, LOCAL_HEADER_BYTES);
    const dataStart = start + LOCAL_HEADER_BYTES + header.readUInt16LE(26) + header.readUInt16LE(28);
    const packed = await bytesAt(file, dataStart, packedSize);
    return method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: most });
  }

  return {
    name,
    async read(most) {
      if (Math.max(size, packedSize) > most) throw new Error(`${name} is larger than ${most / 2 ** 20} MB`);
      const bytes = await unpacked(most).catch(() => null);
      if (!bytes || crc32(bytes) !== checksum) throw new Error(`${name} is damaged`);
      return bytes;
    },
  };
}

export async function zipEntries(file: FileHandle): Promise<ZipEntry[]> {
  const { size } = await file.stat();
  const tailStart = Math.max(0, size - END.bytes - END.longestComment);
  const tail = await bytesAt(file, tailStart, size - tailStart);
  const end = tail.lastIndexOf(END.signature, -END.bytes, "latin1");
  if (end < 0) throw new Error("it is cut short");
  const [count, indexSize, indexStart] = [
    tail.readUInt16LE(end + 10),
    tail.readUInt32LE(end + 12),
    tail.readUInt32LE(end + 16),
  ];
  const damaged = new Error("its index is damaged");
  if (indexStart + indexSize > size) throw damaged;

  let rest = await bytesAt(file, indexStart, indexSize);
  return Array.from({ length: count }, () => {
    if (rest.length < INDEX_ENTRY.bytes || rest.readUInt32LE(0) !== INDEX_ENTRY.signature) throw damaged;
    const entry = entryOf(file, rest);
    // The lengths of its name, its further fields and its comment.
    rest = rest.subarray(
      INDEX_ENTRY.bytes + rest.readUInt16LE(28) + rest.readUInt16LE(30) + rest.readUInt16LE(32),
    );
    return entry;
  });
}
