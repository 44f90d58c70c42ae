/** One job, done by us and by rivals. Lower figures are better, unless the title says otherwise. */
export interface Suite {
  readonly title: string;
  readonly unit: string;
  /** How many times each contender is started. Default 3. */
  readonly processes?: number;
  /** System tools that it needs. */
  readonly needs?: readonly string[];
  /** The program of each rival whose contenders, which start with its name, are skipped where it is missing. */
  readonly rivals?: Readonly<Record<string, string>>;
  /** Runs once, in the main process, with a folder that the contenders also get. May return a clean-up. */
  prepare?(dir: string): Promise<(() => unknown) | void>;
  /** If it is set, all contenders stay alive together, and each gives a `Turn` that is taken so many times. */
  readonly turns?: number;
  /** Each runs in a process of its own, and gives its figure. */
  readonly contenders: Readonly<Record<string, (dir: string) => Promise<number | Turn>>>;
  readonly goals: readonly Goal[];
}

/** A short stretch of the job, which gives its figure. */
export type Turn = () => Promise<number>;

/** A bound on `of / to`, or on `of` alone. With no bound, the ratio is only shown. */
export interface Goal {
  readonly of: string;
  readonly to?: string;
  readonly atLeast?: number;
  readonly atMost?: number;
}
