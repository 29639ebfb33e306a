# Sourced after tools.sh. Finds or installs the programs that `scripts/test hosts` needs.

# Puts a command on PATH, from conda-forge unless it is there already.
need_from_conda() {
  local command=$1 package=$2 script
  local root="$CACHE/${package/=/-}"
  has "$command" && return
  [ -x "$root/bin/$command" ] || conda_install "$package" "$root" ||
    die "$command is needed. Install it, or micromamba or conda, with which this script installs it."
  # Last, so that the package's own Node.js or Python hides nothing.
  PATH="$PATH:$root/bin"
  # Quarto finds its parts by the variables that these set.
  for script in "$root"/etc/conda/activate.d/{deno_dom,quarto}.sh; do
    if [ -e "$script" ]; then source "$script"; fi
  done
}

need_hosts() {
  need_from_conda actionlint actionlint=1.7
  need_from_conda quarto quarto=1.9
  need_from_conda jupyter-lab jupyterlab=4
}
