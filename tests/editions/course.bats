#!/usr/bin/env bats
# The slides and the handout of one course, made in a copy of the built project.
bats_require_minimum_version 1.7.0

setup() {
    cd "$BATS_TEST_DIRNAME/../.." || return
    tar -c --format=posix --exclude=build/{tmp,sanitized,fuzz,test,node_modules,gecko,mamba,html,web,systems,languages} \
        Makefile paper.nw bib docs figures make tests build | tar -x -C "$BATS_TEST_TMPDIR"
    cd "$BATS_TEST_TMPDIR" || return
}

# teach SETTING...: the paper is left as it is, since only its labels are needed.
teach() {
    run -0 make -j2 slides handout --old-file=build/paper.pdf "$@"
    [[ $output != *warning* ]]
    run -1 grep -E 'Overfull|undefined|Missing character|^Doubt' build/latex-{handout,slides,slides-notes}/paper.log
    env "$@" "${PYTHON:-python3}" -B tests/editions/slides.py
    handout=$(pdftotext -layout build/handout.pdf - | tr -s ' \n' ' ')
    run -1 grep -E 'mine\.[ch]|double \w+\(|make (judge|hint)|\?\?' <<<"$handout"
}

# has_starting_code FILE: every line of the functions is in the handout.
has_starting_code() {
    while read -r line; do
        [[ $handout == *"$line"* ]] || { echo "no $line"; return 1; }
    done < <(sed -n '/^# 1\. \|^def /,$p' "$1" | tr -s ' ')
}

@test "a course in R, without the optional slides, under its own name" {
    # shellcheck disable=SC2016
    course='STAT 301: 100% R&D_$(x) #2 -- \emph{é}' author='First Author, Second--Author'
    teach TEACH=R OPTIONAL=0 COURSE="$course" AUTHOR="$author"
    for pdf in slides handout; do
        [[ $(pdftotext -l 1 build/$pdf.pdf -) == *"$course"*"$author"* ]]
    done
    has_starting_code make/lab/mine.R
    [[ $handout == *'ties <- function(n, b), and Rscript judge.R mine.R will'* && $handout != *[Pp]ython* ]]
    [[ $(pdftotext build/slides.pdf -) == *'Different seeds'*nextRNGStream* ]]
}

@test "a course in Python" {
    teach TEACH=Python
    has_starting_code make/lab/mine.py
    [[ $handout == *'def ties(n, b), and python3 judge.py mine.py will'* && $handout != *Rscript* ]]
}

@test "a setting of a course that cannot be met is refused by its name" {
    for setting in TEACH=python OPTIONAL=no COURSE=作者; do
        run -2 make slides "$setting"
        [[ ${lines[0]} == "${setting%=*} "@(must be|has the character)* ]]
    done
}
