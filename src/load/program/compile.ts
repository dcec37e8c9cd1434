// Compiles a file apart from the bundle, where the bundler alone would not give it the meaning that tsc gives it.
import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { pathToFileURL } from "node:url";
import type { Loader, Plugin } from "esbuild";
import { addsDefault, type CompilerOptions, definesFields, emitsCommonJs, tsconfigFinder } from "./tsconfig.js";

/** What Pulumi compiles with where there is no tsconfig.json. */
const PULUMI_DEFAULTS: CompilerOptions = { target: "es2020", module: "commonjs", experimentalDecorators: true };

const IMPORT = /^import (?:([^";]*) from )?("[^"]*");$/gm;
/** A statement at the margin that is no import, and later an import. */
const LATE_IMPORT = /^(?!import\b|export (\*|\{|type\b))[\w(][\s\S]*^import\b/m;
const JSON_NAMESPACE = /^import (\* as [\w$]+) from ("[^"]*\.json");$/gm;

/** Keeps `__dirname` and `import.meta.url` pointing at the file that they are written in. */
function fileGlobals(path: string): Record<string, string> {
  const [file = "", dir = "", url = ""] = [path, dirname(path), pathToFileURL(path).href].map((text) =>
    JSON.stringify(text),
  );
  return {
    __dirname: dir,
    __filename: file,
    "import.meta.dirname": dir,
    "import.meta.filename": file,
    "import.meta.url": url,
  };
}

/** The same bindings as an import, on as many lines. */
function asRequire(statement: string, clause: string | undefined, specifier: string): string {
  const module = `require(${specifier})`;
  const [, main, rest] = /^([\w$]+)?(?:, )?([\s\S]*)$/.exec(clause ?? "") ?? [];
  const bindings = [
    main && `const ${main} = ((m) => m?.__esModule ? m.default : m)(${module});`,
    rest &&
      `const ${rest
        .replace(/^\* as /, "")
        .replaceAll(" as ", ": ")
        .replaceAll("\n", "")} = ${module};`,
  ];
  return (clause ? bindings.filter(Boolean).join("") : `${module};`) + statement.replace(/[^\n]/g, "");
}

/** In CommonJS, `dotenv.config(); import "./app";` runs in that order. The bundler would run the import first. */
function withImportsInPlace(code: string): string {
  const first = code.search(/^(?!import |export (\*|\{[^}]*\} from)|var __\w+ = |var _\w+(, _\w+)*;|"use |[\s}/]|$)/m);
  if (first < 0) return code;
  return code.slice(0, first) + code.slice(first).replace(IMPORT, asRequire);
}

/** tsc puts a module's exports on `exports`, where the module may then redefine them, as generated SDKs do. */
function withOpenExports(code: string): string {
  return code.replace(
    /^module\.exports = __toCommonJS\((\w+)\);$/m,
    'Object.defineProperty(exports, "__esModule", { value: true }); for (const key in $1) Object.defineProperty(exports, key, { get: () => $1[key], set: (value) => Object.defineProperty(exports, key, { value, writable: true }), enumerable: true, configurable: true });',
  );
}

export function compileApart(warn: (file: string, message: string, hint: string) => void): Plugin {
  const tsconfigOf = tsconfigFinder();
  return {
    name: "compile-apart",
    setup(build) {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async ({ path }) => {
        const text = readFileSync(path, "utf8");
        const loader = extname(path).replace(/^\.[cm]?/, "") as Loader;
        const typed = loader.startsWith("ts");
        const own = typed ? tsconfigOf(dirname(path)) : undefined;
        const options = own ?? (typed && /@pulumi\/|\.lazyLoad\(exports/.test(text) ? PULUMI_DEFAULTS : undefined);
        if (options?.emitDecoratorMetadata && /^\s*@\w/m.test(text))
          warn(
            path,
            "emitDecoratorMetadata is not supported: decorators get no types",
            "Compile with tsc, and deploy the JavaScript.",
          );

        const commonJs = options !== undefined && emitsCommonJs(options) && !path.endsWith(".mts");
        const usesExports =
          options !== undefined && /^export [^=]/m.test(text) && /\(exports, |^exports\.\w+ = /m.test(text);
        const importsLate = commonJs && LATE_IMPORT.test(text);
        // The bundler would add a key `default` to the data.
        const importsJson = commonJs && !addsDefault(options) && /\*\s*as\s+\S+\s+from\s*\S+\.json["']/.test(text);
        // The bundler takes a missing target for the newest, and tsc for the oldest.
        const differs = options !== undefined && (!own || !options.target) && /\bclass\b/.test(text);
        if (!usesExports && !importsLate && !importsJson && !differs && !/__dirname|__filename|import\.meta/.test(text))
          return undefined;

        const { code } = await build.esbuild
          .transform(text, {
            loader,
            define: fileGlobals(path),
            format: usesExports ? "cjs" : undefined,
            // With no template literal left, a line that starts with `import` is an import.
            supported: { "template-literal": !importsLate && !importsJson },
            tsconfigRaw: {
              compilerOptions: options && { ...options, useDefineForClassFields: definesFields(options) },
            },
            sourcefile: path,
            sourcemap: "inline",
            sourcesContent: false,
          })
          // The bundler meets the same syntax error, and reports it with its place.
          .catch(() => ({ code: undefined }));
        if (code === undefined) return undefined;
        const ordered = usesExports ? withOpenExports(code) : importsLate ? withImportsInPlace(code) : code;
        const contents = importsJson ? ordered.replace(JSON_NAMESPACE, asRequire) : ordered;
        // As TypeScript, a file may still export the name of a type from another.
        return { contents, loader: typed ? "ts" : "js" };
      });
    },
  };
}
