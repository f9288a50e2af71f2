# Add to ~/.bashrc:  source <(gradeline completion bash)
_gradeline() {
  mapfile -t COMPREPLY < <(gradeline '[complete]' "${COMP_WORDS[@]:1:COMP_CWORD-1}" ":${COMP_WORDS[COMP_CWORD]}" | tr -d '\r')
  if [[ ${COMPREPLY[0]} == *= ]]; then compopt -o nospace; else compopt -o filenames; fi
}
complete -o default -F _gradeline gradeline
