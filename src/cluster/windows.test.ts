// Windows' rules, with a made-up file system.
import { expect, test } from "vitest";
import { defaultKubeconfig } from "./kubeconfig-files.js";
import { pluginCommand } from "./plugin-command.js";

const HOMES = { HOME: "C:\\msys", HOMEDRIVE: "H:", HOMEPATH: "\\ada", USERPROFILE: "C:\\Users\\ada" };

test.for([
  [["C:\\msys", "H:\\ada", "C:\\Users\\ada"], "C:\\msys"],
  [["H:\\ada", "C:\\Users\\ada"], "H:\\ada"],
  [["C:\\Users\\ada"], "C:\\Users\\ada"],
  [[], "C:\\msys"],
])("with a kubeconfig in %j, that of %s is read", ([having, home]) => {
  const exists = (path) => having.some((folder) => path === `${folder}\\.kube\\config`);
  expect(defaultKubeconfig(HOMES, "win32", exists)).toBe(`${home}\\.kube\\config`);
});

const FILES = [
  "C:\\bin\\aws.exe",
  "C:\\bin\\aws.cmd",
  "C:\\Cloud SDK\\gcloud",
  "C:\\Cloud SDK\\gcloud.cmd",
  "C:\\kube\\login.bat",
];
const start = (command, args = []) =>
  pluginCommand(command, args, "C:\\kube", {
    platform: "win32",
    env: { PATH: '.;C:\\bin;"C:\\Cloud SDK"', PATHEXT: ".COM;.EXE;.BAT;.CMD" },
    exists: (path) => FILES.includes(path),
  });

test("a program is started directly", () => {
  expect(start("aws", ["a b"])).toEqual({ file: "C:\\bin\\aws.exe", args: ["a b"] });
});

test("a batch file is started through cmd.exe, from PATH or beside the kubeconfig", () => {
  expect(start("gcloud", ["config"])).toEqual({
    file: "cmd.exe",
    args: ["/d", "/e:on", "/v:off", "/s", "/c", '""C:\\Cloud SDK\\gcloud.cmd" config"'],
    windowsVerbatimArguments: true,
  });
  expect(start("./login.bat").args.at(-1)).toBe('"C:\\kube\\login.bat"');
  expect(() => start("login")).toThrow("not found");
});

test.for([
  ["", '""'],
  ["a&b", '"a&b"'],
  ['say "hi"', '"say ""hi"""'],
  ["C:\\my dir\\", '"C:\\my dir\\\\"'],
  ["%PATH%", '"%%cd:~,%PATH%%cd:~,%"'],
])("the argument %j stays one word of text", ([argument, written]) => {
  expect(start("./login", [argument]).args.at(-1)).toBe(`"C:\\kube\\login.bat ${written}"`);
});

test("an argument that cmd.exe would cut is refused", () => {
  expect(() => start("./login", ["a\nb"])).toThrow("line break");
});
