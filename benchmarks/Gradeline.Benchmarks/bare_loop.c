/* usage: bare_loop REACHES STEPS. The method of characteristics at its barest: a reservoir, one pipe with steady friction, and a
   valve that shuts at once. It keeps no extremes and looks for no cavity. Prints its seconds and the last head at the valve. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void step(long n, double b, double r, const double *restrict h, const double *restrict q, double *restrict hn, double *restrict qn)
{
    const double per_b = 0.5 / b;
    for (long i = 1; i < n; i++) {
        double plus = h[i - 1] + q[i - 1] * (b - r * fabs(q[i - 1]));
        double minus = h[i + 1] - q[i + 1] * (b - r * fabs(q[i + 1]));
        hn[i] = 0.5 * (plus + minus);
        qn[i] = per_b * (plus - minus);
    }
    hn[0] = h[0];
    qn[0] = (h[0] - h[1] + q[1] * (b - r * fabs(q[1]))) / b;
    hn[n] = h[n - 1] + q[n - 1] * (b - r * fabs(q[n - 1]));
    qn[n] = 0;
}

int main(int count, char **words)
{
    if (count != 3) return 2;
    const long n = atol(words[1]), steps = atol(words[2]);
    const double g = 9.80665, length = 1219.2, d = 0.3048, area = 3.141592653589793 * d * d / 4, flow = 0.0315;
    const double b = 1219.2 / (g * area), r = 0.02 * length / n / (2 * g * d * area * area);
    double *h = calloc(n + 1, sizeof *h), *q = calloc(n + 1, sizeof *q), *hn = calloc(n + 1, sizeof *h), *qn = calloc(n + 1, sizeof *q);
    for (long i = 0; i <= n; i++) {
        h[i] = 152.4 - i * r * flow * flow;
        q[i] = flow;
    }

    struct timespec start, end;
    timespec_get(&start, TIME_UTC);
    for (long done = 0; done < steps; done += 2) {
        step(n, b, r, h, q, hn, qn);
        step(n, b, r, hn, qn, h, q);
    }
    timespec_get(&end, TIME_UTC);
    printf("%.9f %.12f\n", (end.tv_sec - start.tv_sec) + 1e-9 * (end.tv_nsec - start.tv_nsec), h[n]);
    return 0;
}
