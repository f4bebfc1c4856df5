/* The starting formulas in a type WIDE, which the test defines. The ninth is too slow in any type. */
#define _GNU_SOURCE
#include <stddef.h>
#include <tgmath.h>

typedef WIDE wide;

double exp_minus_one(double x) { return exp((wide)x) - 1; }
double log1mexp(double x) { return log(1 - exp(-(wide)x)); }
double ties(double n, double b) { return n * (1 - pow(1 - 1 / (wide)b, (wide)n - 1)); }
double expected(double n, double b) { return n - b * (1 - pow(1 - 1 / (wide)b, (wide)n)); }

double small_root(double a, double b, double c)
{
    return (-b + copysign(sqrt((wide)b * b - (wide)4 * a * c), (wide)b)) / (2 * a);
}

double log_sum_exp(const double *x, size_t n)
{
    wide sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += exp((wide)x[i]);
    return log(sum);
}

double variance(const double *x, size_t n)
{
    wide sum = 0, squares = 0;
    for (size_t i = 0; i < n; i++) {
        sum += x[i];
        squares += (wide)x[i] * x[i];
    }
    return (squares - sum * sum / n) / (n - 1);
}

double triangle(double a, double b, double c)
{
    const wide s = ((wide)a + b + c) / 2;
    return sqrt(s * (s - a) * (s - b) * (s - c));
}
