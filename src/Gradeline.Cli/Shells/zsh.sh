# Add to ~/.zshrc, after compinit:  source <(gradeline completion zsh)
_gradeline() {
  local -a found=(${(f)"$(gradeline '[complete]' ${words[2,CURRENT-1]} ":$PREFIX")"})
  if (( ! $#found )); then _files; elif [[ $found[1] == *= ]]; then compadd -Q -S '' -a found; else compadd -a found; fi
}
compdef _gradeline gradeline
