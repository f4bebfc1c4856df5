# usage: awk -v name=PROBLEM -f start.awk mine.R|mine.py
# Prints the starting code of one of our problems, without its number. Each is a paragraph of that file.
BEGIN { RS = "" }
$0 ~ "(^|\n)(def " name "\\(|" name " <- )" {
    sub(/^# [0-9]+\. /, "# ")
    sub(/"""[0-9]+\. /, "\"\"\"")
    print
}
