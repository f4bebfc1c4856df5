# What the lecturer's two scripts share. Each sets `here` to the judge's folder.
# shellcheck shell=sh disable=SC2154

refuse() {
    printf 'judge: %s\n' "$*" >&2
    exit 2
}

work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM

# The judges number the laboratory's problems first, and then the lecturer's own.
ours=$(awk -F '\t' '$2 == "problem" { printf "%s%s", (n++ ? " " : ""), $1 }' "$here/data/problems.tsv")
own=$(for folder in "$here"/../problems/*/; do [ ! -d "$folder" ] || basename "$folder"; done | LC_ALL=C sort | tr '\n' ' ')

# A bad table stops us here, once, and not at every file. Either judge can tell.
if [ -n "$own" ]; then
    if command -v Rscript >/dev/null; then
        Rscript --vanilla --default-packages=utils "$here/../judge.R" --check || exit 2
    elif command -v python3 >/dev/null; then
        python3 -B "$here/../judge.py" --check || exit 2
    else
        refuse 'a problem of your own needs Rscript or python3 on the PATH'
    fi
fi

# A misnamed file would be passed over, and a class graded without the held-back cases.
for name in $own; do
    for wanted in held-back.tsv:'[hH][eE][lL][dD]*' hints.txt:'[hH][iI][nN][tT]*' start.R:'[sS]tart*.[rR]' start.py:'[sS]tart*.[pP][yY]'; do
        # shellcheck disable=SC2231
        for file in "$here/../problems/$name"/${wanted#*:}; do
            [ ! -e "$file" ] || [ -f "${file%/*}/${wanted%%:*}" ] || refuse "problems/$name has ${file##*/}, but only ${wanted%%:*} is read; rename it"
        done
    done
done

all=$ours${own:+ }${own% }

# choose WORDS: sets `chosen` to the problems that have these names or numbers, in the judges' order.
choose() {
    chosen=$(WORDS=$1 awk -v all="$all" 'BEGIN {
        count = split(all, name)
        for (i = 1; i <= count; i++)
            number[name[i]] = number[i] = i
        for (w = split(ENVIRON["WORDS"], word, /[ \t\n,]+/); w > 0; w--)
            if (word[w] in number)
                is_chosen[number[word[w]]] = 1
            else if (word[w] != "") {
                print word[w]
                exit 1
            }
        for (i = 1; i <= count; i++)
            if (i in is_chosen)
                printf "%s%s", (found++ ? " " : ""), name[i]
    }') || refuse "there is no problem $chosen; the problems are $all"
}
