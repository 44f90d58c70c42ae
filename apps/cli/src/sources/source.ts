import type {
  Dialect,
  Doubts,
  ItemTest,
  Needle,
  ReadItem,
  ReadQuery,
  Skim,
} from '@log-message/reader/internal';

export type Batches = AsyncIterable<ReadItem[]>;

/** One pass over a source. */
export interface Pass<Batch = ReadItem[]> {
  /** What it holds now. Items come oldest first. */
  existing(): AsyncIterable<Batch>;
  /** What comes after that. Only when following, once `existing` has been read. */
  arriving(): AsyncIterable<Batch>;
}

export interface PassOptions {
  readonly dialect: Dialect;
  readonly query?: ReadQuery;
  readonly needles?: readonly Needle[];
  /** Items that pass this are wanted too. */
  readonly orElse?: Required<ItemTest>;
  readonly skim?: Skim;
  /** A file's items may then come as they stand. */
  readonly anyOrder?: boolean;
  readonly follow?: boolean;
  /** The caller wants only so many of the newest items. */
  readonly final?: number;
  /** Line numbers are wanted, so those before a file's end must be counted. */
  readonly exactIds?: boolean;
  /** Another pass gives the warnings. */
  readonly quiet?: boolean;
  /** Gets what each reader could not understand. */
  readonly doubts: Doubts[];
}

/** Somewhere to read matching items from. */
export interface Source {
  /** For people. It holds no password. */
  readonly name: string;
  /** A pipe, which can be read only once and has no present end. */
  readonly isLive: boolean;
  items(options: PassOptions): Promise<Pass>;
}

/** Turns one run of bytes into batches, with one batch for each empty chunk. */
export type Consume<Batch> = (
  chunks: AsyncIterable<Uint8Array>,
  descriptor: number,
) => AsyncGenerator<Batch, undefined>;

export async function* nothing(): AsyncGenerator<never> {}
