import { Argument, type Command } from "commander";
import { examples } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("completion")
    .description("print a shell's completion script")
    .addArgument(new Argument("<shell>", "the shell").choices(["bash", "zsh", "fish"]))
    .action(async (shell: "bash" | "zsh" | "fish") => {
      process.stdout.write((await import("../completion/scripts.js")).SCRIPTS[shell]);
    });
  examples(
    command,
    "source <(kdeploy completion bash)    # in ~/.bashrc",
    "source <(kdeploy completion zsh)     # in ~/.zshrc, after compinit",
    "kdeploy completion fish | source     # in ~/.config/fish/config.fish",
  );
}
