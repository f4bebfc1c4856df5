#!/usr/bin/env bats
# Handing out an assignment, and grading what comes back.
# shellcheck disable=SC2154,SC2016
load helpers

setup_file() { unpack_lab prebuilt; }
setup() { enter_lab; whole_path=$PATH; }
teardown() { PATH=$whole_path; }

# from_docs WORDS: the block of code in docs/teaching.md that has them.
from_docs() {
    awk -v words="$1" '/^```/ { if (index(block, words)) printf "%s", block; block = ""; in_block = !in_block; next }
        in_block { block = block $0 "\n" }' "$project/docs/teaching.md"
}

scores() { make -s scores CLASS=class "$@" 2>errors | sed 's/\t1[3-6]\t/\tok\t/g' | tr '\t' '|'; }

# notebook LANGUAGE CELL...: a cell is code unless it begins with a capital letter.
notebook() {
    python3 - "$@" <<'END'
import json, sys
cells = [{"source": text.splitlines(True), "cell_type": "markdown" if text[0].isupper() else "code",
          "outputs": [{"source": "stop(", "text": ['"cells": [{\\', "\\"]}]} for text in sys.argv[2:]]
print(json.dumps({"cells": cells, "metadata": {"kernelspec": {"language": sys.argv[1]}}, "nbformat": 4}))
END
}

# hand_out INTERPRETER ENDING: with that language alone. The starting code fails, and the tuned code passes what it can see.
hand_out() {
    only_with "$1"
    make assignment PROBLEMS=root_gap
    tar xzf assignment.tar.gz
    cd assignment || return
    grep -x 'sqrt(x + h) - sqrt(x), for positive x and h' README.md
    run -1 "$1" "judge.$2" "mine.$2"
    has 'root_gap: FAIL'
    run -0 "$1" "judge.$2" "../class/tuned.$2"
    cp "mine.$2" "../class/untouched.$2"
    cd "$OLDPWD" || return
}

@test "the example of the docs is set, handed out and graded with R alone" {
    from_docs Rmpfr | Rscript -
    from_docs 'root_gap <- function(x, h) {' >problems/root_gap/start.R
    mkdir class
    echo 'root_gap <- function(x, h) h / (sqrt(x + h) + sqrt(x))' >class/good.R
    echo 't <- read.delim("problems/root_gap/cases.tsv"); root_gap <- function(x, h) c(t$truth[t$x == x & t$h == h], 0)[1]' >class/tuned.R
    echo 'rootgap <- function(x, h) 0' >class/misspelt.R
    echo 'def root_gap(x, h): return 0' >class/other.py
    notebook R 'Text.' "$(cat class/good.R)" >class/cells.ipynb
    hand_out Rscript R
    run -2 make -s scores CLASS=class P=root_gap
    same "$(scores P=root_gap)" 'file|root_gap|passed|note
./class/cells.ipynb|ok|1|
./class/good.R|ok|1|
./class/misspelt.R||0|The file defines rootgap but not root_gap; is the name misspelt?
./class/other.py|||Not graded: it needs python3, which is not on the PATH.
./class/tuned.R|0|0|root_gap passes the visible cases, but not the held-back ones.
./class/untouched.R|0|0|'
}

@test "the example of the docs is set, handed out and graded with Python alone" {
    [ "$(from_docs 'from mpmath' | wc -l)" -le 10 ]
    from_docs 'from mpmath' | "${PYTHON:-/usr/bin/python3}" -
    from_docs 'def root_gap' >problems/root_gap/start.py
    mkdir class
    echo 'def root_gap(x, h): return h / ((x + h) ** 0.5 + x ** 0.5)' >class/good.py
    printf '%s\n' 'rows = [line.split() for line in open("problems/root_gap/cases.tsv")][1:]' \
        'known = {x: float(truth) for x, h, truth in rows}' 'def root_gap(x, h): return known[x.hex()]' >class/tuned.py
    echo 'double root_gap(double x, double h) { return x + h; }' >class/other.c
    hand_out python3 py
    run -0 scores PROBLEMS='root_gap 1'
    [[ $output == 'file|exp_minus_one|root_gap|passed|note
./class/good.py||ok|1|
./class/other.c||||Not graded: it needs cc, which is not on the PATH.
./class/tuned.py||0|0|root_gap passes the visible cases, but not the held-back ones. root_gap raised KeyError '*'
./class/untouched.py||0|0|' ]]
}

@test "an assignment has the chosen problems alone, and nothing that is held back" {
    table half cases.tsv 'lambda\ttruth\n2\t1\n4\t2\n'
    table half held-back.tsv 'lambda\ttruth\n24680\t12340\n'
    table half hints.txt 'Divide, okapi.\n'
    table half answer.R 'zebra'
    table secret cases.tsv 'x\ttruth\n2\t1\n'
    cp "$project"/tests/lab/answers/model.R mine.R
    cp "$project"/tests/lab/answers/model.py mine.py
    run -0 make -s assignment PROBLEMS='half small_root' HINTS=0
    same "$(tar tzf assignment.tar.gz | cut -d / -f 1 | sort -u)" assignment
    tar xzf assignment.tar.gz
    run -1 grep -rE '24680|okapi|zebra|secret|expm1|log1p|triangle|variance|\bties\b|exp_minus|heed the sign' assignment
    same "$(cut -f 1,2 assignment/judge/data/problems.tsv assignment/judge/*/notes.tsv | xargs)" '- rules small_root problem problem hint problem hint'
    same "$(cd assignment; echo judge/data/* problems/*/*)" 'judge/data/problems.tsv judge/data/small_root.bin problems/half/cases.tsv'
    same "$(grep -E '^###|hint' assignment/README.md | tr '\n' ' ')" '### `small_root(a, b, c)` ### `half(lambda)` '
    for file in mine.R mine.py; do
        output=$(cd assignment; judge $file; judge $file hint P=1) || true
        has '1 small_root FAIL 0 right digits 2 half FAIL raised'
        has '0 of 2 pass There are no hints for small_root.'
    done
    rm -r assignment
    make assignment PROBLEMS='10 3 variance probability'
    tar xzf assignment.tar.gz
    cd assignment
    grep -q 'hint P=ties' README.md
    [[ $(judge mine.R hint P=half; judge mine.py hint P=variance STEP=2) == *okapi*'In Python:'* ]]
    same "$(grep -c '^def ' mine.py) $(grep -c '<- function' mine.R) $(grep -c 'from 2 to 2^128' README.md)" '4 4 2'
}

@test "an assignment that is asked for wrongly is refused" {
    fails 2 'name the problems' sh judge/assignment.sh
    fails 2 'there is no problem tie; the problems are exp_minus_one' sh judge/assignment.sh 1 tie
    fails 2 'HINTS must be 0 or 1, not no' env HINTS=no sh judge/assignment.sh 1
    table half cases.tsv 'x\ttruth\n2\t1\n'
    for file in held_back.tsv:held-back.tsv hint.txt:hints.txt start.r:start.R; do
        touch "problems/half/${file%:*}"
        fails 2 "problems/half has ${file%:*}, but only ${file#*:} is read" sh judge/assignment.sh half
        fails 2 'rename it' sh judge/scores.sh problems
        rm "problems/half/${file%:*}"
    done
    [ ! -e assignment.tar.gz ]
}

@test "a lecturer is told of starting code that passes, and of a grade without held-back cases" {
    table half cases.tsv 'x\ttruth\n2\t1\n'
    table half start.R 'half <- function(x) x / 2\n'
    table half start.py 'def half(x): return x\n'
    run --separate-stderr -0 make -s assignment PROBLEMS=half
    same "$stderr" 'judge: problems/half/start.R passes as it is; is it your answer? It is in the archive'
    mkdir class
    same "$(scores P=half)" 'file|half|passed|note'
    grep 'problems/half has no held-back.tsv' errors
}

@test "code is taken from the chunks and cells that are run" {
    mkdir class
    good_r='exp_minus_one <- function(x) expm1(x)' bad_r='exp_minus_one <- function(x) 0'
    good_py=$'import math\ndef exp_minus_one(x):\n\tδ = "\\"\\\\😀"\n\treturn math.expm1(x)'
    printf '%s\r\n' '---' 'title: "x"' '---' '1. An item' '   ```{r a, echo=FALSE}' "   $good_r" '   ```' '```{r, eval = FALSE}' "$bad_r" '```' \
        '```r' "$bad_r" '```' '````' '```{r}' "$bad_r" '```' '````' '```{r}' 'stop("late")' '```' >class/a.Rmd
    printf '%s\n' '```{r}' 'library(stats)' 'x <- 1' 'y <- 2' 'z <- 3' 'w <- 4' '```' '```{python}' "$good_py" '```' \
        '```{python}' '#| eval: false' 'def exp_minus_one(x): return 0' '```' >class/b.qmd
    notebook python 'Def exp_minus_one(' $'%pip install x\n!ls\nmath.log1p?\nt = %timeit -o 1' $'%%bash\nls -l |' $'%%time\n'"$good_py" >class/c.ipynb
    python3 -m json.tool --no-ensure-ascii --sort-keys class/c.ipynb >class/d.IPYNB
    head -c -30 class/c.ipynb >class/e.ipynb
    notebook julia 'f(x) = x' >class/f.ipynb
    notebook python 'Only text.' >class/g.ipynb
    echo "$good_r" >class/h.Rmd
    printf '\377\376x\0' >class/i.qmd
    ln -s nowhere class/j.R
    same "$(scores P=1)" 'file|exp_minus_one|passed|note
./class/a.Rmd|ok|1|The file raised an error on line 20: late.
./class/b.qmd|ok|1|
./class/c.ipynb|ok|1|
./class/d.IPYNB|ok|1|
./class/e.ipynb|||Not graded: it is no whole Jupyter notebook.
./class/f.ipynb|||Not graded: it is a notebook in another language than R or Python.
./class/g.ipynb|||Not graded: it has no cell of code.
./class/h.Rmd|||Not graded: it has no chunk of R or Python that is run; one begins with ```{r} or ```{python}, without eval=FALSE.
./class/i.qmd|||Not graded: it is saved as UTF-16: save it as plain text, in UTF-8.
./class/j.R|||Not graded: it cannot be read.'
    same "$(grep -c skipped errors)" 6
}

@test "names and messages stay text in a spreadsheet, whichever separators it splits at" {
    mkdir class
    touch 'class/=1+1.pdf' 'class/a,=1+1,.txt' 'class/"b";@x.py'
    echo 'raise ValueError("x;=cmd(), -1")' >class/c.py
    (cd class; sh ../judge/scores.sh ./ 1 2>/dev/null) >scores.tsv
    python3 - <<'END'
import csv, re
text = open("scores.tsv").read()
rows = list(csv.reader(text.splitlines(), delimiter="\t", strict=True))
assert [row[0] for row in rows[1:]] == ['./"b";@x.py', "./=1+1.pdf", "./a,=1+1,.txt", "./c.py"], rows
assert rows[4][3].endswith("x;=cmd(), -1.") and {len(row) for row in rows} == {4}
unquoted = re.sub(r'(?m)(^|\t)"(""|[^"])*"', r"\1", text)
assert not re.search(r'(?m)(^|[\t,;]) *[-=+@"]', unquoted), unquoted
END
}
