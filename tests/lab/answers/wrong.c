/* Wrong answers such as students give, named PROBLEM__MISTAKE. Each is wrong in one way only.
   wrong.py and wrong.R have the same ones, in the same order. */
#include <math.h>
#include <stddef.h>

static double taylor(double x, int terms)
{
    double sum = 0;
    for (int k = terms; k >= 1; k--)
        sum = (1 + sum) * x / k;
    return sum;
}

double exp_minus_one__no_abs(double x) { return x < 1 ? taylor(x, 25) : exp(x) - 1; }
double exp_minus_one__early_switch(double x) { return fabs(x) < 1e-4 ? taylor(x, 5) : exp(x) - 1; }
double exp_minus_one__late_switch(double x) { return fabs(x) < 0.01 ? taylor(x, 4) : exp(x) - 1; }
double exp_minus_one__series_only(double x) { return taylor(x, 25); }
double exp_minus_one__odd(double x) { return x < 0 ? -expm1(-x) : expm1(x); }

double log1mexp__expm1_only(double x) { return log(-expm1(-x)); }
double log1mexp__early_switch(double x) { return x < 1e-5 ? log(-expm1(-x)) : log1p(-exp(-x)); }
double log1mexp__late_switch(double x) { return x < 10 ? log(-expm1(-x)) : log1p(-exp(-x)); }
double log1mexp__factored(double x) { return log(expm1(x)) - x; }
double log1mexp__first_term(double x) { return x < 1e-8 ? log(x) : log1p(-exp(-x)); }

double ties__n_for_n_minus_1(double n, double b) { return -n * expm1(n * log1p(-1 / b)); }
double ties__no_expm1(double n, double b) { return n * (1 - exp((n - 1) * log1p(-1 / b))); }
double ties__poisson(double n, double b) { return -n * expm1(-(n - 1) / b); }
double ties__sign_in_log(double n, double b) { return -n * expm1(-(n - 1) * log1p(1 / b)); }
double ties__early_switch(double n, double b)
{
    return -n * expm1((n - 1) * (b > 1e9 ? -1 / b : log1p(-1 / b)));
}

static double root_of(double a, double b, double c) { return sqrt(b * b - 4 * a * c); }

double small_root__b_positive(double a, double b, double c) { return 2 * c / (-b - root_of(a, b, c)); }
double small_root__b_negative(double a, double b, double c) { return 2 * c / (-b + root_of(a, b, c)); }
double small_root__linear_if_small(double a, double b, double c)
{
    return fabs(4 * a * c) < 1e-8 * b * b ? -c / b : (-b + copysign(root_of(a, b, c), b)) / (2 * a);
}
double small_root__a_forgotten(double a, double b, double c)
{
    return c / ((-b - copysign(root_of(a, b, c), b)) / (2 * a));
}
double small_root__lower(double a, double b, double c)
{
    const double q = -(b + copysign(root_of(a, b, c), b)) / 2;
    return fmin(q / a, c / q);
}

static double largest(const double *x, size_t n, double start)
{
    for (size_t i = 0; i < n; i++)
        start = fmax(start, x[i]);
    return start;
}

/* Leaves out the first `skips` values that equal the shift. */
static double sum_exp(const double *x, size_t n, double shift, size_t skips)
{
    double sum = 0;
    for (size_t i = 0; i < n; i++)
        if (x[i] == shift && skips > 0)
            skips--;
        else
            sum += exp(x[i] - shift);
    return sum;
}

double log_sum_exp__no_log1p(const double *x, size_t n)
{
    const double top = largest(x, n, x[0]);
    return top + log(sum_exp(x, n, top, 0));
}
double log_sum_exp__maximum_from_0(const double *x, size_t n)
{
    const double top = largest(x, n, 0);
    return top + log1p(sum_exp(x, n, top, 1));
}
double log_sum_exp__all_maxima_skipped(const double *x, size_t n)
{
    const double top = largest(x, n, x[0]);
    return top + log1p(sum_exp(x, n, top, n));
}
double log_sum_exp__one_subtracted(const double *x, size_t n)
{
    const double top = largest(x, n, x[0]);
    return top + log1p(sum_exp(x, n, top, 0) - 1);
}
double log_sum_exp__first_as_shift(const double *x, size_t n)
{
    const double shift = largest(x, n, x[0]) == 0 ? 0 : x[0];
    return shift + log1p(sum_exp(x, n, shift, 1));
}
double log_sum_exp__maximum_from_minus_1e9(const double *x, size_t n)
{
    const double top = largest(x, n, -1e9);
    return top + log1p(sum_exp(x, n, top, 1));
}

static double two_passes(const double *x, size_t n, double shift)
{
    double sum = 0, squares = 0;
    for (size_t i = 0; i < n; i++)
        sum += x[i] - shift;
    for (size_t i = 0; i < n; i++)
        squares += pow(x[i] - shift - sum / n, 2);
    return squares / (n - 1);
}

double variance__two_passes(const double *x, size_t n) { return two_passes(x, n, 0); }
double variance__welford(const double *x, size_t n)
{
    double mean = 0, squares = 0;
    for (size_t i = 0; i < n; i++) {
        const double step = x[i] - mean;
        mean += step / (i + 1);
        squares += step * (x[i] - mean);
    }
    return squares / (n - 1);
}
double variance__maximum_from_0(const double *x, size_t n) { return two_passes(x, n, largest(x, n, 0)); }
double variance__whole_shift(const double *x, size_t n) { return two_passes(x, n, floor(x[0])); }
double variance__signs_dropped(const double *x, size_t n)
{
    double sizes[n];
    for (size_t i = 0; i < n; i++)
        sizes[i] = fabs(x[i]);
    return two_passes(sizes, n, sizes[0]);
}

static double kahan(double a, double b, double c)
{
    return sqrt((a + (b + c)) * (c - (a - b)) * (c + (a - b)) * (a + (b - c))) / 4;
}

static double middle(double a, double b, double c) { return fmax(fmin(a, b), fmin(fmax(a, b), c)); }

double triangle__unsorted(double a, double b, double c) { return kahan(a, b, c); }
double triangle__longest_first(double a, double b, double c)
{
    return a >= b && a >= c ? kahan(a, b, c) : b >= c ? kahan(b, a, c) : kahan(c, a, b);
}
double triangle__no_brackets(double a, double b, double c)
{
    const double x = fmax(a, fmax(b, c)), y = middle(a, b, c), z = fmin(a, fmin(b, c));
    return sqrt((x + y + z) * (z - x + y) * (z + x - y) * (x + y - z)) / 4;
}
double triangle__middle_by_subtraction(double a, double b, double c)
{
    const double x = fmax(a, fmax(b, c)), z = fmin(a, fmin(b, c));
    return kahan(x, a + b + c - x - z, z);
}
double triangle__shortest_is_unique(double a, double b, double c)
{
    const double z = a < b && a < c ? a : b < a && b < c ? b : c;
    return kahan(fmax(a, fmax(b, c)), middle(a, b, c), z);
}

static double repair(double n, double b) { return n + b * expm1(n * log1p(-1 / b)); }

static double binomial(double n, double b, int terms)
{
    double v = 1;
    for (int j = terms; j >= 2; j--)
        v = 1 - (n - j) / (j + 1) / b * v;
    return n / b * (n - 1) / 2 * v;
}

double expected__first_repair(double n, double b) { return repair(n, b); }
double expected__early_switch(double n, double b) { return n > b / 1e4 ? repair(n, b) : binomial(n, b, 20); }
double expected__late_switch(double n, double b) { return n > 4 * b ? repair(n, b) : binomial(n, b, 20); }
double expected__ten_terms(double n, double b) { return n > b ? repair(n, b) : binomial(n, b, 10); }
double expected__pairs_if_rare(double n, double b)
{
    return n > b ? repair(n, b) : binomial(n, b, n < 1e-10 * b ? 1 : 20);
}

/* The loop below `loop` draws, and from there on the series of the last hint. */
static double birthday(double n, double b, double loop, int terms)
{
    double h = 0;
    if (n > b || n * (n - 1) / b > 80)
        return 1;
    for (int i = 1; n < loop && i < n; i++)
        h -= log1p(-i / b);
    for (int j = 1; n >= loop && j <= terms; j++)
        h += pow(n / b, j) / j * (n / (j + 1) - 0.5 + (j > 1) * j / (12 * n));
    return -expm1(-h);
}

double probability__first_term(double n, double b) { return birthday(n, b, 1000, 1); }
double probability__short_loop(double n, double b) { return birthday(n, b, 20, 20); }
double probability__sure_too_soon(double n, double b) { return n * (n - 1) / b > 50 ? 1 : birthday(n, b, 1000, 20); }
double probability__sure_at_b(double n, double b) { return n >= b ? 1 : birthday(n, b, 1000, 20); }
double probability__factorials(double n, double b)
{
    return n > b ? 1 : -expm1(fmin(0, lgamma(b + 1) - lgamma(b - n + 1) - n * log(b)));
}
