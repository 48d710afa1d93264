import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { completionScript } from "../../src/cli/completion.js";
import { buildProgram } from "../../src/cli/program.js";
import { testWith } from "../support/programs.js";

const program = buildProgram(() => {});
const all = (command, name) => [
  [name, command],
  ...command.commands.flatMap((one) => all(one, `${name} ${one.name()}`)),
];

test.each(all(program, "sextant"))("%s --help has an example of it, with flags that it has", (name, command) => {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const [flags, examples = ""] = help.split("Examples:");
  const own = examples.split(/\n|&&|\|/).filter((line) => line.includes(name));
  expect(own).not.toEqual([]);
  expect((own.join().match(/ --[a-z-]+/g) ?? []).filter((flag) => !flags.includes(flag))).toEqual([]);
});

const CASES = [
  [["hi"], "history"],
  [["db", "op"], "open"],
  [["db", "open", "--li"], "--list"],
  [["search", "all", "--format", "gr"], "graphml"],
  [["history", "--change", "del"], "deleted"],
  [["sync", "aws", "g"], "gcp"],
  [["sync", "--timeout", ""], ""],
  [["import", ""], "FILES"],
  [["sync", "--config", ""], "FILES"],
];
const quoted = (words) => words.map((word) => `'${word}'`).join(" ");
const offers = (shell, lines) =>
  execFileSync(shell, ["-c", lines.join("\n")], { encoding: "utf8" })
    .split("\n")
    .slice(0, -1);

testWith(["bash"], "bash completes commands, flags, choices and files", (bash) => {
  const ask = ([words]) =>
    `COMP_WORDS=(sextant ${quoted(words)}) COMP_CWORD=${words.length}; _sextant; echo "$COMPREPLY"`;
  const script = [completionScript(program, "bash"), "compopt() { COMPREPLY=FILES; }", ...CASES.map(ask)];
  expect(offers(bash, script)).toEqual(CASES.map(([, offer]) => offer));
});

testWith(["zsh"], "zsh completes commands, flags, choices and files", (zsh) => {
  const standIns = `compdef() {}; _files() { echo FILES; }; compadd() { shift; echo \${(M)@:#$current*}; }`;
  const ask = ([words]) => `words=(sextant ${quoted(words)}) CURRENT=${words.length + 1}; _sextant`;
  expect(offers(zsh, [standIns, completionScript(program, "zsh"), ...CASES.map(ask)])).toEqual(
    CASES.map(([, offer]) => offer),
  );
});
