import { expect, test } from "vitest";
import { isOtherRepository, repositoryName } from "./origin.js";

const differ = (a, b) => isOtherRepository(repositoryName(a), repositoryName(b));

test.for([
  ["https://github.com/acme/shop.git", "git@github.com:acme/shop"],
  ["https://x-access-token:s3cret@github.com/Acme/Shop/", "ssh://git@ssh.github.com:443/acme/shop.git"],
  ["https://github.com/acme/shop", "work:acme/shop.git"],
  ["https://acme@dev.azure.com/acme/web/_git/shop", "git@ssh.dev.azure.com:v3/acme/web/shop"],
  ["https://git.example.com/scm/web/shop.git", "ssh://git@git.example.com:7999/web/shop.git"],
  ["file:///srv/git/shop.git", "/srv/git/shop"],
])("%s is %s", ([a, b]) => expect(differ(a, b)).toBe(false));

test.for([
  ["https://github.com/acme/shop", "https://github.com/acme/billing"],
  ["https://github.com/acme/shop", "https://github.com/other/shop"],
  ["https://github.com/acme/shop", "https://gitlab.com/acme/shop"],
])("%s is not %s", ([a, b]) => expect(differ(a, b)).toBe(true));

test("an unknown repository is not another, and a name holds no credentials", () => {
  expect(isOtherRepository(undefined, "github.com/acme/shop")).toBe(false);
  expect(repositoryName("https://user:p@ss@git.example.com:8443/a/b.git?token=x")).toBe("git.example.com/a/b");
});
