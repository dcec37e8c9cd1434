// Each script passes the words up to the cursor to `kdeploy __complete`, so it stays right when kdeploy is upgraded.
// The answer is a line for each candidate, with a tab before its description, or `:files` for the shell's own file names.

const bash = `# bash completion for kdeploy
_kdeploy() {
  local line words
  # COMP_WORDS is also split at = and :, so the words are taken from the line.
  line=\${COMP_LINE:0:COMP_POINT}
  read -ra words <<< "$line"
  [[ $line == *[[:space:]] ]] && words+=("")
  local current=\${words[\${#words[@]}-1]}
  # Bash replaces only what follows the last such character.
  local kept=\${current%"\${current##*[=:]}"}
  COMPREPLY=()
  while IFS= read -r line; do
    if [[ $line == :files ]]; then
      compopt -o default 2>/dev/null
    else
      line=\${line%%$'\\t'*}
      COMPREPLY+=("\${line#"$kept"}")
    fi
  done < <(kdeploy __complete "\${words[@]:1}" 2>/dev/null)
}
complete -F _kdeploy kdeploy
`;

const zsh = `#compdef kdeploy
_kdeploy() {
  local line
  local -a candidates
  for line in \${(f)"$(kdeploy __complete "\${(@)words[2,CURRENT]}" 2>/dev/null)"}; do
    if [[ $line == :files ]]; then
      compset -P '--[^=]#='
      _files
      return
    fi
    line=\${line//:/\\\\:}
    candidates+=("\${line/$'\\t'/:}")
  done
  _describe kdeploy candidates
}
if [[ $funcstack[1] == _kdeploy ]]; then _kdeploy; else compdef _kdeploy kdeploy; fi
`;

const fish = `# fish completion for kdeploy
function __kdeploy_complete
    set -l words (commandline -opc)
    set -e words[1]
    set -l current (commandline -ct)
    for line in (kdeploy __complete $words "$current" 2>/dev/null)
        if test "$line" = :files
            __fish_complete_path "$current"
        else
            printf '%s\\n' $line
        end
    end
end
complete -c kdeploy -f -a '(__kdeploy_complete)'
`;

export const SCRIPTS = { bash, zsh, fish };
