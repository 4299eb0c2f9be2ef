# Completion of detlab's commands and options in bash. Source this file from ~/.bashrc.
# It asks detlab for them at the first Tab of each shell, so the commands of plug-ins are completed too.

_detlab() {
    # Bash's own words are cut at colons, which the names of commands hold.
    local line=${COMP_LINE:0:COMP_POINT} words
    read -ra words <<<"$line"
    [[ $line == *[[:space:]] ]] && words+=('')
    local last=$((${#words[@]} - 1))
    local typed=${words[last]} previous=${words[last - 1]}

    [[ ${_detlab_options-} ]] || _detlab_options=$("${words[0]/#\~/$HOME}" help --options --format csv </dev/null 2>/dev/null)

    local at=1
    while ((at < last)) && [[ ${words[at]} == -* ]]; do
        [[ ${words[at]} == --features || ${words[at]} == --deploy ]] && ((at++))
        ((at++))
    done

    local candidates=() command option choices
    if ((at == last)) && [[ $typed == -* ]]; then
        candidates=(--features --deploy --debug --help --version)
    else
        while IFS=, read -r command option _ choices; do
            # The CSV guards a leading dash against spreadsheets.
            option=${option#\'}
            if [[ $option != -* ]]; then
                continue
            elif ((at == last)) || [[ ${words[at]-} == help && $typed != -* && $previous == help ]]; then
                [[ $option == --help ]] && candidates+=("$command")
            elif [[ $command == "${words[at]-}" && $typed == -* ]]; then
                candidates+=("$option")
            elif [[ $command == "${words[at]-}" && $option == "$previous" ]]; then
                read -ra candidates <<<"$choices"
            fi
        done <<<"$_detlab_options"
    fi

    local candidate kept=
    [[ $COMP_WORDBREAKS == *:* && $typed == *:* ]] && kept=${typed%:*}:
    COMPREPLY=()
    for candidate in "${candidates[@]}"; do
        [[ $candidate == "$typed"* ]] && COMPREPLY+=("${candidate#"$kept"}")
    done
    return 0
}

# With no word to offer, bash completes files.
complete -o default -F _detlab detlab
