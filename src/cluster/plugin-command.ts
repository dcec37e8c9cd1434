import { existsSync } from "node:fs";
import { resolve, win32 } from "node:path";

export interface PluginCommand {
  file: string;
  args: string[];
  windowsVerbatimArguments?: boolean;
}

interface Host {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  exists(path: string): boolean;
}

const THIS_HOST: Host = { platform: process.platform, env: process.env, exists: existsSync };

/** As Go's LookPath: each folder of PATH, with each extension of PATHEXT, and never the current folder. */
function findOnWindows(command: string, dir: string, { env, exists }: Host): string | undefined {
  const extensions = (env.PATHEXT || ".COM;.EXE;.BAT;.CMD").toLowerCase().split(";").filter(Boolean);
  const folders = /[/\\:]/.test(command)
    ? [dir]
    : (env.PATH ?? "").replaceAll('"', "").split(";").filter(win32.isAbsolute);
  return folders
    .map((folder) => win32.resolve(folder, command))
    .flatMap((path) => [...(win32.extname(path) ? [path] : []), ...extensions.map((extension) => path + extension)])
    .find(exists);
}

/** One word for cmd.exe and then for a batch file, in which no character acts. */
function batchWord(word: string): string {
  if (/^[\w./:@+\\-]+$/.test(word)) return word;
  // Quotes do not stop %NAME% from being expanded, but an empty expansion after each percent sign does.
  const escaped = word.replace(/(\\*)("|$)/g, "$1$1$2$2").replaceAll("%", "%%cd:~,%");
  return `"${escaped}"`;
}

/** How to start a credential plugin. A command with a slash in it is relative to `dir`, its kubeconfig's folder. */
export function pluginCommand(command: string, args: string[], dir: string, host = THIS_HOST): PluginCommand {
  if (host.platform !== "win32") return { file: command.includes("/") ? resolve(dir, command) : command, args };
  const file = findOnWindows(command, dir, host);
  if (!file) throw new Error("it was not found");
  if (!/\.(cmd|bat)$/i.test(file)) return { file, args };
  // Node starts a batch file only through the shell, and then quotes nothing.
  if (args.some((arg) => /[\r\n]/.test(arg))) throw new Error("a batch file cannot take an argument with a line break");
  const line = [file, ...args].map(batchWord).join(" ");
  return {
    file: host.env.ComSpec || "cmd.exe",
    args: ["/d", "/e:on", "/v:off", "/s", "/c", `"${line}"`],
    windowsVerbatimArguments: true,
  };
}
