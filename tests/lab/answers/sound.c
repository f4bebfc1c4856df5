/* Sound answers in other styles than the book's, named PROBLEM__STYLE.
   sound.py and sound.R have the same ones, in the same order. */
#include <math.h>
#include <stddef.h>

static double taylor(double x, int first)
{
    double sum = 0;
    for (int k = 22; k >= first; k--)
        sum = (1 + sum) * x / k;
    return sum;
}

double exp_minus_one__series(double x) { return fabs(x) < 0.1 ? taylor(x, 1) : exp(x) - 1; }
double exp_minus_one__quotient(double x)
{
    const double u = exp(x);
    return u == 1 ? x : (u - 1) * x / log(u);
}

double log1mexp__switch_at_2(double x) { return x < 2 ? log(-expm1(-x)) : log1p(-exp(-x)); }
double log1mexp__no_switch(double x) { return -log1p(1 / expm1(x)); }

double ties__by_parts(double n, double b)
{
    const double power = (n - 1) * log1p(-1 / b);
    return power < -1 ? n - n * exp(power) : -n * taylor(power, 1);
}
double ties__reciprocal(double n, double b) { return -n * expm1((1 - n) * log1p(1 / (b - 1))); }

double small_root__product(double a, double b, double c)
{
    const double root = sqrt(b * b - 4 * a * c);
    return c / a / ((b > 0 ? -b - root : -b + root) / (2 * a));
}
double small_root__scaled(double a, double b, double c) { return -2 * c / b / (1 + sqrt(1 - 4 * (a / b) * (c / b))); }

double log_sum_exp__in_pairs(const double *x, size_t n)
{
    double total = x[0];
    for (size_t i = 1; i < n; i++)
        total = fmax(total, x[i]) + log1p(exp(-fabs(total - x[i])));
    return total;
}
double log_sum_exp__running(const double *x, size_t n)
{
    double top = x[0], others = 0;
    for (size_t i = 1; i < n; i++) {
        others = x[i] > top ? (others + 1) * exp(top - x[i]) : others + exp(x[i] - top);
        top = fmax(top, x[i]);
    }
    return top + log1p(others);
}

double variance__corrected(const double *x, size_t n)
{
    double mean = 0, sum = 0, squares = 0;
    for (size_t i = 0; i < n; i++)
        mean += x[i];
    mean /= n;
    for (size_t i = 0; i < n; i++) {
        sum += x[i] - mean;
        squares += (x[i] - mean) * (x[i] - mean);
    }
    return (squares - sum * sum / n) / (n - 1);
}
double variance__shifted_welford(const double *x, size_t n)
{
    double mean = 0, squares = 0;
    for (size_t i = 0; i < n; i++) {
        const double value = x[i] - x[0], step = value - mean;
        mean += step / (i + 1);
        squares += step * (value - mean);
    }
    return squares / (n - 1);
}

static double excess(double side, double b, double c) { return fmax(b, c) - side + fmin(b, c); }

double triangle__unsorted_factors(double a, double b, double c)
{
    return sqrt((a + b + c) * excess(a, b, c) * excess(b, a, c) * excess(c, a, b)) / 4;
}
double triangle__roots(double a, double b, double c)
{
    const double x = fmax(a, fmax(b, c)), y = fmax(fmin(a, b), fmin(fmax(a, b), c)), z = fmin(a, fmin(b, c));
    return sqrt(x + y + z) * sqrt(y - x + z) * sqrt(x - y + z) * sqrt(x + y - z) / 4;
}

double expected__until_small(double n, double b)
{
    if (n > b / 10)
        return n + b * expm1(n * log1p(-1 / b));
    double sum = 0, term = n * (n - 1) / 2 / b;
    for (int k = 2; sum + term != sum; k++) {
        sum += term;
        term *= -(n - k) / (k + 1) / b;
    }
    return sum;
}
double expected__remainders(double n, double b)
{
    const double power = n * log1p(-1 / b);
    double rest = 0; /* -b log(1 - 1/b) - 1 */
    for (int k = 55; k >= 2; k--)
        rest = (rest + 1.0 / k) / b;
    return b * (power < -1 ? expm1(power) - power : power * taylor(power, 2)) - n * rest;
}

double probability__as_hinted(double n, double b)
{
    double h = 0;
    if (n > b || n * (n - 1) / b > 80)
        return 1;
    for (int i = 1; n < 1000 && i < n; i++)
        h -= log1p(-i / b);
    for (int j = 1; n >= 1000 && j <= 20; j++)
        h += pow(n / b, j) / j * (n / (j + 1) - 0.5 + (j > 1) * j / (12 * n));
    return -expm1(-h);
}
double probability__power_sums(double n, double b)
{
    double p = 0;
    if (n > b || n * (n - 1) / b > 80)
        return 1;
    for (int i = 1; n < 3000 && i < n; i++)
        p += (1 - p) * i / b;
    const double s = n * (n - 1) / 2 / b, t = (2 * n - 1) / b, u = 3 * n * (n - 1) - 1;
    return n < 3000 ? p : -expm1(-(s + s * t / 6 + s * s / b / 3 + s * t * u / (b * b) / 60));
}
