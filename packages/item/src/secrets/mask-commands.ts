import { MASK } from './mask.js';

/** A command runs to the end of its line, unless a backslash continues that, or to the next command. */
const REST = /[^]*?(?:(?<![\\\r])\r?\n| (?:&&|\|\|?) |$)/.source;
/** An argument with no quotes of its own ends at the quote of a string that the command is in. */
const ARGUMENT = /(?:(\\{0,7}["'])([^\n]*?)(?=\2|\n|$)|(\S+?)(?=\s|\\{0,7}["'](?:[\s,)}\]]|$)|$))/.source;

interface Command {
  readonly program: RegExp;
  /** What comes before the secret. */
  readonly flag: RegExp;
  readonly mask?: (argument: string, flag: string) => string;
}

/** Short flags mean something else to each program: `-p` is as often a port. */
const COMMANDS: readonly Command[] = [
  {
    program: /curl/,
    flag: /\s(?:-[fikLsSv]{0,6}[uU] {0,8}|--(?:proxy-)?user[ =] {0,8})(?:[^\s:"']{1,128}:(?=\\?["'][^\s,}]))?/,
    mask: (argument, flag) => (flag.endsWith(':') ? MASK : maskLogin(argument)),
  },
  { program: /(?:mysql|mariadb)[a-z_-]{0,16}/, flag: /\s-p(?!\d{1,5}:\d)/ },
  { program: /redis-cli|valkey-cli/, flag: /\s(?:-a|--pass) {1,8}/ },
  {
    program: /mongo(?:sh|dump|restore|export|import)?|(?:docker|podman) login/,
    flag: /\s-p {1,8}(?!-|\d{1,5}:\d)/,
  },
  { program: /sshpass/, flag: /(?<=sshpass) -p {0,8}/ },
];
const RULES = COMMANDS.map(({ program, flag, mask = (): string => MASK }) => ({
  line: new RegExp(`\\b(?:${program.source})(?:\\.exe)? ${REST}`, 'g'),
  secret: new RegExp(`(${flag.source})${ARGUMENT}`, 'g'),
  mask,
}));
/** Most texts have no flag, and are spared the rules. */
const FLAG = /\s-/;

/** Masks the passwords that well-known programs take after a flag that does not name them. */
export function maskCommands(text: string): string {
  if (!FLAG.test(text)) return text;
  let masked = text;
  for (const { line, secret, mask } of RULES)
    masked = masked.replace(line, (command) =>
      command.replace(secret, (all, flag: string, quote = '', quoted?: string, bare?: string) => {
        const argument = quoted ?? bare;
        return argument ? flag + quote + mask(argument, flag) : all;
      }),
    );
  return masked;
}

/** In `user:password`. With an empty password, the user is an API key. */
function maskLogin(login: string): string {
  const colon = login.indexOf(':');
  if (colon < 0) return login;
  return colon === login.length - 1 ? `${MASK}:` : login.slice(0, colon + 1) + MASK;
}
