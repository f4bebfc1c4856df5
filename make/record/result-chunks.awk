# usage: awk -f result-chunks.awk paper.nw computed.tsv
# Tells TeX the chunk that computes each result, by its first line and its number.
# Where a script outside the book computes one, it is the chunk that reports it.
NR == FNR && /^<<.*>>=[ \t]*$/ { chunk = "{" FNR "}{" ++number "}" }
NR == FNR { chunk_at[FNR] = chunk; next }
{ print "\\defineorigin{" $1 "}" chunk_at[$2 == "paper.nw" ? $3 : $5] }
