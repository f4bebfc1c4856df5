# The decisions that make the layout of a table, with their answers for sheet.csv.
eval sheet(7.7)
at(i) = 7.7 - 1.17 * i
array questions[6] = ['Is it in a frame,|or cut short?', 'Which separator,|quotes and comments?', \
    'Which row is|the header?', 'Are there|further headings?', 'Which column,|and which decimal mark?', \
    'Is each later row|data?']
array answers[6] = ['neither', 'semicolons: they show the name ' . code('x'), \
    'the second, which has that name;|the first is a title', 'the row of units, with a note', \
    'the second, with commas', 'all but the copies of the headings']
array options[6] = ['-{}-separator none', '-{}-separator', '-{}-header, -{}-no-header', '-{}-header-rows', \
    '-{}-column, -{}-decimal', '-{}-header-rows']

eval text(2.3, 7.4, 'question').text(7.65, 7.4, 'answer for ' . code('sheet.csv')).text(12.75, 7.4, 'overruled by')
do for [i = 1:6] {
    eval box(2.3, at(i), 4.4, 0.88, i < 6 ? warm : pale, questions[i])
    eval text(7.65, at(i), answers[i]).text(12.75, at(i), code(options[i]))
    if (i > 1) { eval arrow(2.3, at(i - 1) - 0.44, 2.3, at(i) + 0.44) }
}
eval finish
