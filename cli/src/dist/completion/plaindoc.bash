# Completion for bash. Source this file from ~/.bashrc.
_plaindoc() {
  local word=${COMP_WORDS[COMP_CWORD]} words=
  case ${COMP_WORDS[COMP_CWORD - 1]} in
    -o | --output) words="HTML JSON Markdown MediaWiki MoinMoin PDF" ;;
    -s | --style) words="Default Small Roman" ;;
    -hl | --highlight) words="off code all" ;;
    --format) words="text markdown json" ;;
    --visibility) words="public protected internal private" ;;
    *)
      if [[ $word == -* ]]; then
        words="-i --input -o --output -p --project -xi --exclude-input -xip --exclude-input-pattern
          -img --images -s --style -e --encoding -t --tab-width -do --api --define --title --subtitle --home-page --source-link --documented-only --visibility
          --plain-comments -nag --no-auto-group -oft --only-file-titles -hl --highlight
          --source-view --option --since --explain --inventory --old-site -r --rebuild -ro --rebuild-output --watch -w --working-data
          --worker-threads --plugins --strict --annotate-errors --stack-trace -q --quiet
          -v --version -h --help"
        case ${COMP_WORDS[1]} in
          serve) words+=" --port --edit" ;;
          check) words+=" --sarif --min-coverage --undocumented --disable --baseline --update-baseline" ;;
          diff) words+=" --format --accept --accept-file" ;;
          review) words+=" --all" ;;
          wiki) words+=" --prefix --dry-run --overwrite --retire-all" ;;
        esac
      elif ((COMP_CWORD == 1)); then
        words="serve check diff versions import review wiki"
      elif [[ ${COMP_WORDS[COMP_CWORD - 1]} == wiki ]]; then
        words="push pull"
      elif [[ ${COMP_WORDS[1]} == review && ${COMP_WORDS[COMP_CWORD - 1]} != -* ]]; then
        words="list show accept reject"
      fi
      ;;
  esac
  # shellcheck disable=SC2207 # no word has a space
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _plaindoc plaindoc
