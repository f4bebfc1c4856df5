# A count far out in the tail of C is in the centre of Z.
eval canvas(5.6)
stats data index 0 using 'own' name 'own' nooutput
set multiplot layout 1,2 margins 0.12,0.98,0.18,0.89 spacing 0.14
unset key
set xrange [0:1200]
set xtics 0, 250
set arrow 1 from own_min, graph 0 to own_min, graph 1 nohead back linetype guide linewidth 2

set title 'the sample' offset 0, -0.6
set xlabel 'collisions $c$'
set ylabel '$\log_{10} \mathrm P(C = c)$' offset -1, 0
set yrange [-800:30]
set ytics -800, 200
plot data index 1 using 'c':'sample' with lines linetype best

set title 'groups of random size'
set ylabel '$\mathrm P(Z = c)$' offset 0, 0
set yrange [0:0.015]
set ytics 0, 0.005
plot data index 1 using 'c':'groups' with lines linetype best
unset multiplot
