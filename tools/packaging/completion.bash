# shellcheck shell=bash
# Bash completion for sumcolor. The words come from the program's own help, so they are never out of date.

# Prints the keys of the parameters that match the pattern $2.
_sumcolor_keys() {
  "$1" params --help | sed -n "s/^  \($2\) = .*/\1/p"
}

# Prints the values that the parameter $2 can take, if they are words.
_sumcolor_choices() {
  "$1" params --help | sed -n "/(a /d; s/^  $2 = .*(\(.*\))$/\1/p" | sed 's/,\| or / /g'
}

_sumcolor() {
  local program=${1/#\~/$HOME} current=$2 flag=$3 command=${COMP_WORDS[1]} words='' prefix='' files=''
  # Bash splits --flag=value, and the KEY=VALUE of --set, at the equals sign.
  [[ ${COMP_WORDS[COMP_CWORD]} == = ]] && current=''
  [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}
  if ((COMP_CWORD == 1)); then
    words="$("$program" --help | sed -n 's/^  \([a-z]*\) .*/\1/p') --help --version"
  else
    case $flag in
      -p | --params) words=$("$program" params --presets) files=yes ;;
      --set) words=$(_sumcolor_keys "$program" '[a-z][^ ]*' | sed 's/$/=/'); compopt -o nospace ;;
      --engines)
        words=$(_sumcolor_keys "$program" 'engines\.[^ ]*\.enabled' | cut -d . -f 2)
        prefix=${current%"${current##*,}"} current=${current##*,} ;;
      --objective) words=$(_sumcolor_choices "$program" objective) ;;
      --color) words=$(_sumcolor_choices "$program" rules.color) ;;
      --weights | --sizes | --allowed) words=input files=yes ;;
      --format | --header) words=$(_sumcolor_choices "$program" "input.${flag#--}") ;;
      generate) words=$("$program" generate --help | head -n 1 | sed 's/.*generate //; s/ [A-Z]\b//g; s/|\|\[.*//g') ;;
      *)
        if [[ $current == -* ]]; then
          words=$("$program" "$command" --help-all | sed -n 's/^  ....\(--[a-z-]*\).*/\1/p')
        elif [[ $flag == [a-z]*.* && ${COMP_WORDS[COMP_CWORD]}${COMP_WORDS[COMP_CWORD - 1]} == *=* ]]; then
          words=$(_sumcolor_choices "$program" "$flag")
        else
          files=yes
        fi ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -P "$prefix" -W "$words" -- "$current"; [[ $files ]] && compgen -f -- "$current")
  [[ -z $files ]] || compopt -o filenames
} 2>/dev/null

complete -F _sumcolor sumcolor
