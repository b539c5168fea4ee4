# shellcheck shell=bash
# Completes burin's commands, options and names. Where it offers nothing, the shell offers files.

_burin_names() {
    "$1" list "$2" 2>/dev/null | sed 's/  .*//'
}

_burin() {
    local word=$2 previous=$3 options='--help --version' words='' choice
    case ${COMP_WORDS[1]} in
    # @OPTIONS@
    *) ;;
    esac
    case $previous in
    list) words=$'materials\nparams\npresets\nsamples' ;;
    --material) words=$(_burin_names "$1" materials) ;;
    --preset) words=$(_burin_names "$1" presets) ;;
    --set) words=$(_burin_names "$1" params | sed 's/$/=/') && compopt -o nospace 2>/dev/null ;;
    --direction) words=$'auto\ncolors\nrig\nshape\nx\ny\nz' ;;
    --up) words=$'x\ny\nz' ;;
    --unit) words=$'m\ncm\nmm\nin' ;;
    --axes | --color-axes) words=$'gltf\nblender\nunity' ;;
    --pass) words=$'ink\ntone\ndirection\nnormal\ndepth\nposition\nshaded\nhatching\noutlines\nid' ;;
    --to) words=$'preset\nthreejs\ngodot\nunity' ;;
    *)
        if [[ $word == -* ]]; then
            words=${options// /$'\n'}
        elif ((COMP_CWORD == 1)); then
            words=$(tr ' ' '\n' <<<'@COMMANDS@')
        fi
        ;;
    esac
    # Not compgen -W, which would run any command that a material's name holds.
    COMPREPLY=()
    while IFS= read -r choice; do
        [[ -z $choice || $choice != "$word"* ]] || COMPREPLY+=("$(printf '%q' "$choice")")
    done <<<"$words"
}

complete -o default -F _burin burin
