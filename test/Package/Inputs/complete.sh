# complete.sh CHECKOUT WORD... prints what bash offers for the last word.
. "$1/tools/package/completion.bash"
COMP_WORDS=("${@:2}")
COMP_CWORD=$(($# - 2))
_gamec
echo "${COMPREPLY[*]}"
