# A noweb filter (see nowebfilters(7)) that decides where a word in a listing may lead.
# usage: noweave -filter 'awk -f chunks.awk -f links.awk paper.nw -' -index -filter 'awk -f targets.awk'
#
# noweb links every word that is spelt like an entry of its index, to the first such entry.
# It should not link one in a comment or a string, a member of a structure, or a name that the
# file cannot see. We pass such a word on a letter at a time, so that noweb misses it. Before
# any other we put a line "@means CHUNK", since several files may define the same name.

# ---- Definitions

# A %def may also stand below a prototype, or below a chunk that lacks the word.
function is_defined(word, code) {
    return code ~ "[^A-Za-z_0-9]" word "[^A-Za-z_0-9]" &&
        (code !~ "\n[a-z_][^\n=(]*[ *]" word "\\([^{;]*;" || code ~ "\n(typedef [^\n]*)" word ||
         code ~ "\n[a-z_][^\n=(]*[ *]" word "\\([^{;]*[{]")
}

function read_definitions(file,    text, name, code, words, n, i, word) {
    while ((getline text <file) > 0) {
        if (text ~ /^<<.*>>=[ \t]*$/) {
            name = substr(text, 3, index(text, ">>=") - 3); code = "\n"
        } else if (text ~ /^@ %def /) {
            n = split(text, words)
            for (i = 3; i <= n; i++)
                if (is_defined(word = words[i], code))
                    homes[word, ++home_count[word]] = name
        } else if (name != "") {
            code = code text "\n"
        }
        if (text ~ /^@([ \t]|$)/)
            name = ""
    }
    close(file)
}

function is_function(word, home) {
    if (!((word, home) in is_called))
        is_called[word, home] = source[home] ~ "\n([a-z_#][^\n=]*[ *])?" word "\\("
    return is_called[word, home]
}

# ---- What a file can see

# Notes that `file` sees `header`, and all that this includes.
function see(file, header,    rest, name, folder) {
    if ((file, header) in sees)
        return
    sees[file, header]
    in_view[file] = in_view[file] text_of[header]
    for (rest = text_of[header]; match(rest, /#include "[^"]*"/);) {
        name = substr(rest, RSTART + 10, RLENGTH - 11)
        rest = substr(rest, RSTART + RLENGTH)
        folder = header; sub(/[^\/]*$/, "", folder)
        while (sub(/^\.\.\//, "", name))
            sub(/[^\/]*\/$/, "", folder)
        see(file, (folder name) in source ? folder name : name)
    }
}

# A function is also visible through its prototype, unless it is static.
function is_declared(word, home, file) {
    return file ~ /^examples.*\.c$/ && word ~ /^collide_/ ||
        is_function(word, home) && source[home] !~ "static [^\n=]*[ *]" word "\\(" &&
        in_view[file] ~ "\n[a-z_][^\n=]*[ *]" word "\\(" &&
        text_of[file] !~ "\n[a-z_][^\n=]*[ *]" word "\\([^{;]*[{]"
}

# The chunk with the definition that a file sees, or nothing. Only C shares names among files.
function home_of(word, file,    i) {
    if ((word, file) in found)
        return found[word, file]
    see(file, file)
    for (i = 1; i <= home_count[word]; i++)
        if ((file, file_of(homes[word, i])) in sees)
            return found[word, file] = homes[word, i]
    for (i = 1; i <= home_count[word] && file ~ /\.[ch]$/; i++)
        if (is_declared(word, homes[word, i], file))
            return found[word, file] = homes[word, i]
    return found[word, file] = ""
}

# Whether a variable, a parameter or a member has this name, in the chunk or in one around it.
function is_hidden(word, home, chunk,    depth, code) {
    for (; chunk != "" && ++depth < 99; chunk = chunk in user ? user[chunk] : "") {
        code = source[chunk]; gsub(/return |sizeof /, "", code)
        if ((chunk != home || is_function(word, home)) && code ~ "[a-z_0-9] \\**" word " *[;,=)[]")
            return 1
    }
    return 0
}

# Where a variable has the same name, only a call or a declaration is the real thing.
function meaning(word, chunk, before, after,    home) {
    if (before ~ /(\.|->|(struct|union|enum) )$/ || (home = home_of(word, file_of(chunk))) == "")
        return ""
    if (source[chunk] ~ "[a-z_0-9] \\**\\(\\*" word "\\)\\(" && chunk != home)
        return ""
    if (after ~ (is_function(word, home) ? "^\\(" : "^ \\**[a-z]") || word ~ /^[A-Z]/)
        return home
    # A later name in a declaration, as in "int a, b;".
    if (before ~ /^ *([a-z_0-9]+ )+[][A-Za-z_0-9*, ]*, \**$/ && (chunk != home || is_function(word, home)))
        return ""
    return is_hidden(word, home, chunk) ? "" : home
}

# ---- The pipeline

function letters(word,    i, result) {
    for (i = 1; i <= length(word); i++)
        result = result "\n@text " substr(word, i, 1)
    return result "\n@text "
}

function marked(word, home) {
    return home == "" ? letters(word) : "\n@means " home "\n@text " word "\n@text "
}

# A piece of code is cut into words and single characters; `closer` ends what we are in.
function screened(code,    done, seen, token, home) {
    for (; match(code, /^([A-Za-z_0-9]+|\\.|\/\*|\*\/|.)/); seen = seen token) {
        token = substr(code, 1, RLENGTH); code = substr(code, RLENGTH + 1)
        if (token == closer)
            closer = ""
        else if (!closer && token ~ /^(["']|\/\*)$/)
            closer = token == "/*" ? "*/" : token
        if (token in definer) {
            home = closer ? "" : meaning(token, chunk, seen, code)
            if (!closer && home == "")
                is_local[chunks, token] = is_local_in[section, token] = 1
            else if (!closer)
                is_linked_in[section, token] = 1
            done = done marked(token, home)
        } else {
            done = done token
        }
    }
    return done
}

# In prose, a word means what it means in the chunks after and before it, or else in its section.
function quoted_meaning(word, place, section,    home) {
    if ((place, word) in is_local || (place + 1, word) in is_local ||
        (section, word) in is_local_in && !((section, word) in is_linked_in))
        return ""
    if (home_count[word] < 2)
        return homes[word, 1]
    home = home_of(word, file_of(name_of[place + 1]))
    return home != "" ? home : home_of(word, file_of(name_of[place]))
}

function quoted(code, place, section,    done, token, is_member) {
    while (match(code, /^([A-Za-z_0-9]+|->|.)/)) {
        is_member = token == "." || token == "->"
        token = substr(code, 1, RLENGTH); code = substr(code, RLENGTH + 1)
        done = done (token in definer ? marked(token, is_member ? "" : quoted_meaning(token, place, section)) : token)
    }
    return done
}

BEGIN { read_definitions(ARGV[1]) }
FNR == 1 {
    for (name in source)
        text_of[file_of(name)] = text_of[file_of(name)] source[name]
}
/^@defn / { name_of[++chunks] = chunk = substr($0, 7); is_code = 1; closer = "" }
/^@text \\section/ { section++ }
/^@end code/ { is_code = 0 }
/^@(end)?quote/ { is_quote = /^@quote/ }
/^@nl/ && closer != "*/" { closer = "" }
/^@text / && is_code { $0 = "@text " screened(substr($0, 7)) }
/^@text / && is_quote && !is_code { place_of[FNR] = chunks + 0; section_of[FNR] = section }
{ line[FNR] = $0 }

END {
    for (i = 1; i in line; i++)
        print (i in place_of ? "@text " quoted(substr(line[i], 7), place_of[i], section_of[i]) : line[i])
}
