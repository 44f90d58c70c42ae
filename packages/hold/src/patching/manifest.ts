import { nodeModule } from '@log-message/base/internal';

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly type?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

const manifests = new Map<string, Manifest | undefined>();

/** The folder's `package.json`, if it has one. */
export function manifestIn(folder: string): Manifest | undefined {
  const { existsSync, readFileSync } = nodeModule('node:fs')!;
  const path = nodeModule('node:path')!.join(folder, 'package.json');
  if (!manifests.has(path))
    manifests.set(
      path,
      existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8').trim()) as Manifest) : undefined,
    );
  return manifests.get(path);
}
