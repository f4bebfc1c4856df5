#!/usr/bin/env bats
# A lecturer's own problem, as the judges for R and Python read it.
# shellcheck disable=SC2154
load helpers

setup_file() { unpack_lab prebuilt; }
setup() { enter_lab; }

# both STATUS WORD...: the two judges say the same, but for their own names and ways of printing an input.
both() {
    run "-$1" judge mine.R "${@:2}"
    in_r=$output
    run "-$1" judge mine.py "${@:2}"
    same "$(grep -v 'input  \|For the next' <<<"$in_r")" "$(grep -v 'input  \|For the next' <<<"$output")"
}

@test "a function of one number or of five is graded, mapped and tried at one input" {
    table half cases.tsv 'x\ttruth\n0\t0\n0x1.8p+1\t0x1.8p0\n-1e300\t-5e299\n.25\t0.125\n'
    table total cases.tsv 'a\tb\tc\td\tlambda\ttruth\n1\t2\t3\t4\t5\t15\n8\t1e20\t-1e20\t0\t0\t8\n'
    printf '%s\n' 'half <- function(x) x / 2' 'total <- function(a, b, c, d, e) a + b + c + d + e' >mine.R
    printf '%s\n' 'def half(x): return x / 2' 'def total(a, b, c, d, e): return a + b + c + d + e' >mine.py
    both 0 P=half
    has 'half: pass'
    both 1 P=11
    has 'total: FAIL log2 |b| 67 |'
    has 'yours 0 true 8 right digits 0'
    both 0 AT='total(1, 2, 3, 4, 5)'
    has 'total: pass on this input'
    both 1
    has '1 of 2 pass; 2 of the 11 are defined'
}

@test "hints come one at a time, however many there are" {
    table half cases.tsv 'x\ttruth\n2\t1\n'
    both 0 hint P=half
    same "$output" 'There are no hints for half.'
    table half hints.txt '\357\273\277One.\r\n\r\n100%% \\n.\r\nThree.\r\nFour, é.'
    both 0 hint P=half STEP=4
    same "$output" $'Hint 1 of 4: One.\nHint 2 of 4: 100% \\n.\nHint 3 of 4: Three.\nHint 4 of 4: Four, é.'
    both 2 hint P=half STEP=5
}

@test "what a spreadsheet does without harm is accepted" {
    echo 'half <- function(x) x / 2' >mine.R
    echo 'def half(x): return x / 2' >mine.py
    for text in '\357\273\277"x"\t"truth"\t\r\n"3"\t 1.50000000000000 \t\r\n\t\t\r\n2E+05\t1E+05' 'x\ttruth\r4\t2\r6\t3\r'; do
        table half cases.tsv "$text"
        both 0 P=half
        [[ $output != *judge:* ]]
    done
}

@test "a bad table is refused with its line and the cause" {
    while IFS='|' read -r text message; do
        table half cases.tsv "$text"
        both 2 --check
        [[ $output == "judge: problems/half/cases.tsv, line $message"* ]] || { echo "$text: $output"; return 1; }
    done <<'END'
|1: the header must name the arguments, and then truth
1\t2\n|1: the header must name
\nx\ttruth\n|2: no case follows the header
x;truth\n1;2\n|1: the cells must be separated by tabs
\ta\ttruth\n0\t1\t2\n|1: '' is no name
x\tx\ttruth\n1\t1\t2\n|1: the header has x twice
x\ttruth\r\n1\t2\r\n\r\n3\r\n|4: the header has 2 cells between tabs, and this line has 1
x\ttruth\n1\t0,5\n3\n|2: the truth '0,5' has a comma
x\ttruth\n1\t2\n\t2\n|3: the x '' is no finite number
x\ttruth\n1\t#NUM!\n|2: the truth '#NUM!' is no finite number
x\ttruth\n01-Feb\tInf\n|2: the x '01-Feb' is no finite number
x\ttruth\n1e999\t1\n|2: the x '1e999' is too large or too small
x\ttruth\n0x1p9999\t1\n|2: the x '0x1p9999' is too large or too small
x\ttruth\n0e5\t1e-999\n|2: the truth '1e-999' is too large or too small
x\ttruth\n1\t2\n2\t2\n1.0\t3\n|4: line 2 of cases.tsv has the same input and another truth
\377\376x\0\t\0|1: it has zero bytes, as UTF-16
PK\3\4\0|1: this is a workbook
END
    run -2 make scores CLASS=.
    has 'line 1: this is a workbook'
    run -2 make assignment PROBLEMS=half
    [ ! -e assignment.tar.gz ]
}

@test "a bad folder or held-back table is refused, and rounded truths are doubted" {
    refused() { both 2 --check; has "$1"; }
    table half cases.csv 'x,truth\n'
    refused 'problems/half has no file cases.tsv'
    table half cases.tsv 'x\ttruth\n2\t1\n0.666666667\t0.333333333\n'
    both 0 --check
    has "cases.tsv, line 3: the truth '0.333333333' is short, and none has 14 digits"
    table third cases.tsv 'x\ttruth\n3\t1\n0.333333333333333\t0.111111111111111\n'
    both 0 --check
    has 'third/cases.tsv, line 3: an input has 15 digits, and no number has more'
    table half held-back.tsv 'y\ttruth\n4\t2\n'
    refused 'held-back.tsv, line 1: the header must be that of cases.tsv'
    table half held-back.tsv 'x\ttruth\n2\t1\n'
    refused 'so none is held back'
    table half held-back.tsv 'x\ttruth\n4\t2\n2\t5\n'
    refused 'held-back.tsv, line 3: line 2 of cases.tsv has the same input'
    mv problems/{half,ties}
    refused "problems/ties has the name of one of the laboratory's problems"
    mv problems/{ties,'my half'}
    refused 'problems/my half cannot name a function'
}

@test "R reads a decimal as the nearest double, as Python does" {
    python3 - >numbers.tsv <<'END'
import random
random.seed(1)
texts = ["9007199254740993", "9007199254740995", "0.99999999999999999999", "1e23", "-.5", "5.", "5e-324", "2.2250738585072011e-308",
         "1.7976931348623157e308", "0.000000000000000000000000000000000000000000000000001234", "1" + "0" * 60]
for _ in range(30000):
    x = random.choice([-1, 1]) * 10 ** random.uniform(*random.choice([(-3, 3), (-290, 300)]))
    texts.append(random.choice([repr(x), f"{x:.14E}", f"{x:.24g}"]))
for text in texts:
    print(text, float(text).hex(), sep="\t")
END
    # shellcheck disable=SC2016
    same "$(Rscript -e 'source("judge/r/decimals.R"); t <- read.delim("numbers.tsv", header = FALSE, colClasses = "character")
        cat(nrow(t), t$V1[read_numbers(t$V1) != as.double(t$V2)])' | xargs)" 30011
}
