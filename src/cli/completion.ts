import type { Argument, Command, Option } from "commander";

// The scripts are written from the commands' own definitions, so they cannot fall behind, and start no process.

interface Entry {
  /** The words after `sextant`. */
  readonly path: string;
  /** Subcommands, or the choices of its argument. */
  readonly words: readonly string[];
  readonly takesFiles: boolean;
  readonly options: readonly Option[];
}

const isFile = (name: string) => /file/.test(name);

function entriesOf(command: Command, path = ""): Entry[] {
  const [argument]: readonly (Argument | undefined)[] = command.registeredArguments;
  const own = {
    path,
    words: argument?.argChoices ?? command.commands.map((one) => one.name()),
    takesFiles: isFile(argument?.name() ?? ""),
    options: command.createHelp().visibleOptions(command),
  };
  return [own, ...command.commands.flatMap((one) => entriesOf(one, `${path}/${one.name()}`))];
}

/** Sets `choices`, and `files` if a file may come, for the word `current` after the words in `before`. */
function choosing(program: Command): string {
  const entries = entriesOf(program);
  const values = entries.flatMap(({ path, options }) =>
    options
      .filter(({ required }) => required)
      .map(({ long, flags, argChoices = [] }) => {
        const action = isFile(flags) ? "files=1" : `choices="${argChoices.join(" ")}"`;
        return `    "${path} ${long}") ${action} ;;`;
      }),
  );
  const flags = entries.map(
    ({ path, options }) => `    "${path} "*" -"*) choices="${options.map(({ long }) => long).join(" ")}" ;;`,
  );
  const words = entries.map(
    ({ path, words, takesFiles }) => `    "${path} "*) ${takesFiles ? "files=1" : `choices="${words.join(" ")}"`} ;;`,
  );
  return `  local command="" previous="" choices="" files="" word
  for word in "\${before[@]}"; do
    case "$command/$word" in ${entries.flatMap(({ path }) => path || []).join("|")}) command="$command/$word" ;; esac
    previous="$word"
  done
  case "$command $previous" in
${values.join("\n")}
    *) case "$command $previous $current" in
${[...flags, ...words].map((line) => `  ${line}`).join("\n")}
    esac ;;
  esac`;
}

export function completionScript(program: Command, shell: string): string {
  if (shell === "zsh") {
    return `#compdef sextant
_sextant() {
  local -a before=("\${(@)words[2,CURRENT-1]}")
  local current="\${words[CURRENT]}"
${choosing(program)}
  if [[ -n "$files" ]]; then _files; else compadd -- \${=choices}; fi
}
if [[ "\${funcstack[1]}" = _sextant ]]; then _sextant "$@"; else compdef _sextant sextant; fi`;
  }
  return `_sextant() {
  local before=("\${COMP_WORDS[@]:1:COMP_CWORD-1}") current="\${COMP_WORDS[COMP_CWORD]}"
${choosing(program)}
  COMPREPLY=($(compgen -W "$choices" -- "$current"))
  if [[ -n "$files" ]]; then compopt -o default 2>/dev/null; fi
}
complete -F _sextant sextant`;
}
