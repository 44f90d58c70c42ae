import { phrase } from '@log-message/base/internal';

interface FileKind {
  readonly name: string;
  /** Tested on the first bytes, as Latin-1. */
  readonly magic: RegExp;
  /** The command that prints its text. */
  readonly command?: string;
}

const KINDS: readonly FileKind[] = [
  { name: 'gzip', magic: /^\x1f\x8b/, command: 'gzip -dc' },
  { name: 'zstd', magic: /^(\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/, command: 'zstd -dc' },
  { name: 'xz', magic: /^\xfd7zXZ\0/, command: 'xz -dc' },
  { name: 'bzip2', magic: /^BZh\d1AY&/, command: 'bzip2 -dc' },
  { name: 'lz4', magic: /^\x04\x22\x4d\x18/, command: 'lz4 -dc' },
  { name: 'compress', magic: /^\x1f\x9d/, command: 'gzip -dc' },
  { name: 'zip', magic: /^PK\x03\x04/, command: 'unzip -p' },
  { name: '7z', magic: /^7z\xbc\xaf/, command: '7z e -so' },
  { name: 'tar', magic: /^[^]{256}\0ustar/, command: 'tar -xOf' },
  { name: 'systemd journal', magic: /^LPKSHHRH/, command: 'journalctl -o json --file' },
  { name: 'UTF-32', magic: /^(\xff\xfe\0\0|\0\0\xfe\xff)/, command: 'iconv -f UTF-32 -t UTF-8' },
  { name: 'SQLite', magic: /^SQLite format 3\0/ },
  { name: 'Windows event log', magic: /^ElfFile\0/ },
  { name: 'Parquet', magic: /^PAR1\x15/ },
  { name: 'PDF', magic: /^%PDF-\d/ },
  { name: 'PNG', magic: /^\x89PNG/ },
  { name: 'ELF', magic: /^\x7fELF/ },
];

const SAMPLE_BYTES = 4096;
/** A run of zeros counts once, as a truncation or a crash leaves one in good text. */
const NOT_TEXT = /\0+|[\x01-\x06\x0e-\x1a\x1c-\x1f]/g;

export function kindOfFile(head: Buffer): FileKind | undefined {
  const text = head.toString('latin1', 0, 512);
  return KINDS.find(({ magic }) => magic.test(text));
}

export function looksBinary(head: Buffer): boolean {
  const text = head.toString('latin1', 0, SAMPLE_BYTES).replace(/\0+/g, '\0');
  const count = text.match(NOT_TEXT)?.length ?? 0;
  return count >= 8 && count > text.length / 20;
}

export function notText(kind?: FileKind): Error {
  if (!kind) return new Error(phrase('it is binary data, not text'));
  return new Error(
    kind.command
      ? phrase('it is {name} data; pipe it in through "{command}"', { ...kind })
      : phrase('it is binary ({name}), not text', { ...kind }),
  );
}
