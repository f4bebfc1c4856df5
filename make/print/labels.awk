# usage: awk -f labels.awk AUX paper.nw
# Prints the number and the page of each label of paper.nw, for extract.sty. They are those
# of the .aux file. A label that it lacks gets question marks or, with `only_known`, stays undefined.
FILENAME !~ /paper\.nw$/ {
    if (/^\\newlabel/ && split($0, part, /[{}]+/) > 3)
        place[part[2]] = "{" part[3] "}{" part[4] "}"
    next
}

function tell(label) {
    if (label in place || !only_known)
        print "\\booklabel{" label "}" (label in place ? place[label] : "{?}{?}")
}

{
    for (rest = $0; match(rest, /\\(label|answer|term|termas)[{][^{}#]*[}]/); rest = substr(rest, RSTART + RLENGTH)) {
        split(substr(rest, RSTART, RLENGTH), part, /[{}]/)
        tell((part[1] == "\\label" ? "" : part[1] == "\\answer" ? "answer:" : "concept:") part[2])
    }
}
