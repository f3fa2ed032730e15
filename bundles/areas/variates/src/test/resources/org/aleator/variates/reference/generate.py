"""Writes the reference values of each family, FAMILY.tsv, with mpmath at 50 digits.

Usage: python3 generate.py [FAMILY...]

A row holds a law's parameters and a point; the log density, log cdf and log survival there; and the derivatives of the
log density by the point and by each parameter (nan for a whole number). A family of vectors has its law as text, a
point and the log density. To add a family, add its formulas below. SciPy only chooses the points.
"""
import math
import pathlib
import sys
import warnings

import mpmath as mp
from mpmath import exp, expm1, log, log1p, loggamma, mpf, pi
from scipy import stats

mp.mp.dps = 50
warnings.simplefilter("ignore")
HALF = mpf(1) / 2


def other(tail):
    return log(-expm1(tail)) if tail > -1 else log1p(-exp(tail))


def from_lower(tail):
    return tail, other(tail)


def from_upper(tail):
    return other(tail), tail


def tails_of(g, t, mode, width, end=mp.inf):
    """Both log tails of the unimodal log density g, by integrating from t away from the mode."""
    side = 1 if t > mode else -1
    top = g(t)
    step = min(width, 1 / (abs(mp.diff(g, t)) + mpf(10) ** -40), 1)
    cuts = [mpf(0)]
    while g(t + side * cuts[-1]) > top - 60 and side * t + cuts[-1] < end:
        cuts.append(min(2 * cuts[-1] + step, end - side * t))
    rule = mp.calculus.quadrature.GaussLegendre(mp.mp).get_nodes(-1, 1, 4, mp.mp.prec)
    total = sum(w * (b - a) / 2 * exp(g(t + side * (a + b + (b - a) * x) / 2) - top)
                for a, b in zip(cuts, cuts[1:]) for x, w in rule)
    return (from_upper if side > 0 else from_lower)(top + log(total))


def gamma_tails(a, x):
    if a < 1000:
        return (from_lower(log(mp.gammainc(a, 0, x, regularized=True))) if x < a
                else from_upper(log(mp.gammainc(a, x, mp.inf, regularized=True))))
    constant = loggamma(a)
    return tails_of(lambda t: a * t - exp(t) - constant, log(x), log(a), 1 / mp.sqrt(a))


def log_beta(a, b):
    return loggamma(a) + loggamma(b) - loggamma(a + b)


def beta_tails(a, b, odds):
    constant = log_beta(a, b)
    return tails_of(lambda t: a * t - (a + b) * log1p(exp(t)) - constant, log(odds), log(a / b), mp.sqrt(1 / a + 1 / b))


def symmetric(lower):
    """From the log cdf of a negative point."""
    return lambda z: from_lower(lower(z)) if z < 0 else from_upper(lower(-z))


def gamma_density(x, a, rate):
    return a * log(rate) + (a - 1) * log(x) - rate * x - loggamma(a)


def binomial_mass(k, n, p):
    return loggamma(n + 1) - loggamma(k + 1) - loggamma(n - k + 1) + k * log(p) + (n - k) * log1p(-p)


def von_mises(x, mu, kappa):
    return kappa * mp.cos(x - mu) - log(2 * pi * mp.besseli(0, kappa))


def von_mises_tails(x, mu, kappa):
    constant = log(2 * pi * mp.besseli(0, kappa))
    return tails_of(lambda t: kappa * mp.cos(t) - constant, x - mu, 0, 1 / mp.sqrt(kappa), pi)


normal_tails = symmetric(lambda z: log(mp.erfc(-z / mp.sqrt(2)) / 2))
PLACES = [(0, 1), (-3, 0.25), (1e9, 100), (0, 1e-100)]


def located(density, tails, peer):
    return (lambda x, m, s: density((x - m) / s) - log(s), lambda x, m, s: tails((x - m) / s), peer, PLACES)


# For each: the log density, both log tails, the law in SciPy, and the sets of parameters.
FAMILIES = {
    "normal": located(lambda z: -z * z / 2 - log(2 * pi) / 2, normal_tails, stats.norm),
    "cauchy": located(lambda z: -log(pi * (1 + z * z)), symmetric(lambda z: log(mp.atan2(1, -z) / pi)), stats.cauchy),
    "logistic": located(lambda z: -abs(z) - 2 * log1p(exp(-abs(z))), symmetric(lambda z: z - log1p(exp(z))), stats.logistic),
    "double_exponential": located(lambda z: -abs(z) - log(2), symmetric(lambda z: z - log(2)), stats.laplace),
    "student_t": (lambda x, n, m, s: -log_beta(n / 2, HALF) - log(n * s * s) / 2 - (n + 1) / 2 * log1p(((x - m) / s) ** 2 / n),
                  lambda x, n, m, s: symmetric(lambda z: beta_tails(n / 2, HALF, n / (z * z))[0] - log(2))((x - m) / s),
                  stats.t, [(0.2, 0, 1), (4, 1, 2), (300, 0, 1), (3e4, 0, 1), (1e8, 0, 1), (1e12, 0, 1)]),
    "lognormal": (lambda x, m, s: -((log(x) - m) / s) ** 2 / 2 - log(x * s * mp.sqrt(2 * pi)),
                  lambda x, m, s: normal_tails((log(x) - m) / s), lambda m, s: stats.lognorm(s, 0, math.exp(m)),
                  [(1, 0.5), (0, 1e-6), (-20, 8)]),
    "uniform": (lambda x, a, b: -log(b - a), lambda x, a, b: from_lower(log((x - a) / (b - a))) if x - a < b - x
                else from_upper(log((b - x) / (b - a))),
                lambda a, b: stats.uniform(a, b - a), [(1, 4), (0, 1e-9), (-1e9, 0)]),
    "triangular": (lambda x, a, c, b: log(2 / (b - a) * ((x - a) / (c - a) if x < c else (b - x) / (b - c))),
                   lambda x, a, c, b: from_lower(log((x - a) ** 2 / (b - a) / (c - a))) if x < c
                   else from_upper(log((b - x) ** 2 / (b - a) / (b - c))),
                   lambda a, c, b: stats.triang((c - a) / (b - a), a, b - a), [(1, 2, 5), (0, 1e-7, 1), (-2, -1, 0)]),
    "arcsine": (lambda x: -log(pi) - log(x * (1 - x)) / 2, lambda x: from_lower(log(2 / pi * mp.asin(mp.sqrt(x)))),
                stats.arcsine, [()]),
    "von_mises": (von_mises, von_mises_tails, lambda m, k: stats.vonmises(k, m), [(1, 3), (0, 0.01), (0, 700), (0, 1e10)]),
    "exponential": (lambda x, r: log(r) - r * x, lambda x, r: from_upper(-r * x), lambda r: stats.expon(0, 1 / r),
                    [(2,), (1e-12,), (1e12,)]),
    "rayleigh": (lambda x, s: log(x / s / s) - (x / s) ** 2 / 2, lambda x, s: from_upper(-(x / s) ** 2 / 2),
                 lambda s: stats.rayleigh(0, s), [(2,), (1e-9,)]),
    "weibull": (lambda x, k, s: log(k / s) + (k - 1) * log(x / s) - (x / s) ** k, lambda x, k, s: from_upper(-(x / s) ** k),
                lambda k, s: stats.weibull_min(k, 0, s), [(1.5, 2), (0.05, 1), (400, 1e6), (1e8, 1)]),
    "pareto": (lambda x, m, a: log(a / x) + a * log(m / x), lambda x, m, a: from_upper(a * log(m / x)),
               lambda m, a: stats.pareto(a, 0, m), [(2, 3), (1, 0.05), (1000, 1e9)]),
    "gamma": (gamma_density, lambda x, a, r: gamma_tails(a, r * x), lambda a, r: stats.gamma(a, 0, 1 / r),
              [(1e-8, 1), (0.3, 2), (2.5, 1e-9), (150, 1), (5000, 2), (9e4, 3), (2e6, 2e4), (1e12, 1)]),
    "inv_gamma": (lambda x, a, s: gamma_density(1 / x, a, s) - 2 * log(x), lambda x, a, s: gamma_tails(a, s / x)[::-1],
                  lambda a, s: stats.invgamma(a, 0, s), [(0.01, 0.01), (3, 2), (2e6, 7), (1e12, 1e12)]),
    "chi_square": (lambda x, n: gamma_density(x, n / 2, HALF), lambda x, n: gamma_tails(n / 2, x / 2), stats.chi2,
                   [(1,), (5,), (700,), (1e12,)]),
    "beta": (lambda x, a, b: (a - 1) * log(x) + (b - 1) * log1p(-x) - log_beta(a, b),
             lambda x, a, b: beta_tails(a, b, x / (1 - x)), stats.beta,
             [(0.01, 0.02), (0.5, 3), (200, 30), (4000, 5000), (3e4, 5e4), (0.5, 1e12), (25, 1e12), (1e9, 3), (1e12, 3e12)]),
    "f": (lambda x, m, n: m / 2 * log(m * x / n) - (m + n) / 2 * log1p(m * x / n) - log(x) - log_beta(m / 2, n / 2),
          lambda x, m, n: beta_tails(m / 2, n / 2, m * x / n), stats.f,
          [(0.1, 0.1), (4, 9), (1, 1e12), (1e12, 7), (1e10, 1e12)]),
    "bernoulli": (lambda k, p: binomial_mass(k, 1, p), lambda k, p: (mpf(0), -mp.inf) if k else from_upper(log(p)),
                  stats.bernoulli, [(0.4,), (1e-18,), (1 - 1e-12,)]),
    "binomial": (binomial_mass, lambda k, n, p: (mpf(0), -mp.inf) if k == n else beta_tails(n - k, k + 1, (1 - p) / p),
                 stats.binom, [(40, 0.3), (9000, 0.999), (1e6, 0.5), (1e12, 3e-12), (1e12, 0.3)]),
    "poisson": (lambda k, m: k * log(m) - m - loggamma(k + 1), lambda k, m: gamma_tails(k + 1, m)[::-1], stats.poisson,
                [(1e-9,), (7,), (900,), (3e6,), (1e12,)]),
    "geometric": (lambda k, p: log(p) + (k - 1) * log1p(-p), lambda k, p: from_upper(k * log1p(-p)), stats.geom,
                  [(0.1,), (1e-12,), (1 - 1e-9,)]),
    "neg_binomial": (lambda k, a, b: -log(k + a) - log_beta(k + 1, a) - a * log1p(1 / b) - k * log1p(b),
                     lambda k, a, b: beta_tails(a, k + 1, b), lambda a, b: stats.nbinom(a, b / (1 + b)),
                     [(2.5, 0.5), (0.01, 1e-3), (1, 1e-9), (30, 1e-10), (1e6, 2e5), (1e12, 2e11), (1e12, 4)]),
}
DISCRETE = {"bernoulli", "binomial", "poisson", "geometric", "neg_binomial"}


def multi_normal(x, mean, covariance):
    gap, matrix = mp.matrix(x) - mp.matrix(mean), mp.matrix(covariance)
    return -((gap.T * matrix ** -1 * gap)[0] + log(mp.det(2 * pi * matrix))) / 2


def wishart(x, df, scale):
    n = len(scale)
    w, s, df = mp.matrix([x[i:i + n] for i in range(0, n * n, n)]), mp.matrix(scale), mpf(df)
    return ((df - n - 1) * log(mp.det(w)) - sum((s ** -1 * w)[i, i] for i in range(n)) - df * log(mp.det(2 * s))) / 2 \
        - n * (n - 1) * log(pi) / 4 - sum(loggamma((df - i) / 2) for i in range(n))


# For each: the log density, and points with their parameters. The chances are exact in binary.
OF_VECTORS = {
    "categorical": (lambda x, p: log(p[int(x[0]) - 1]), [([2], [0.25, 0.75]), ([1], [2.0 ** -40, 1 - 2.0 ** -40])]),
    "multinomial": (lambda x, p, n: loggamma(n + 1) + sum(k * log(q) - loggamma(k + 1) for k, q in zip(x, p)),
                    [([1, 2, 4], [0.25, 0.25, 0.5], 7), ([900, 0, 100], [0.25, 0.25, 0.5], 1000),
                     ([250010000, 249980000, 500010000], [0.25, 0.25, 0.5], 10 ** 9)]),
    "dirichlet": (lambda x, a: loggamma(mp.fsum(a)) + sum((mpf(b) - 1) * log(y) - loggamma(b) for y, b in zip(x, a)),
                  [([0.25, 0.25, 0.5], [0.5, 2, 3]), ([2.0 ** -40, 0.5 - 2.0 ** -40, 0.5], [1e-3, 1e-3, 40]),
                   ([0.25 + 2.0 ** -21, 0.25 - 2.0 ** -21, 0.5], [1e12, 1e12, 2e12])]),
    "multi_normal": (multi_normal, [([0.5, -1], [0, 1], [[2, 0.6], [0.6, 1]]), ([300, -400], [0, 1], [[2, 0.6], [0.6, 1]]),
                                    ([1e9, 1e-9], [0, 0], [[1e18, 0.9], [0.9, 1e-18]])]),
    "wishart": (wishart, [([3, 1, 1, 2], 4, [[2, 0.6], [0.6, 1]]), ([1e-9, 0, 0, 1e4], 1.5, [[2, 0.6], [0.6, 1]]),
                          ([2.00001e10, 6e9, 6e9, 0.99999e10], 1e10, [[2, 0.6], [0.6, 1]])]),
}


def points(name, law):
    """Around the middle, in each tail, and beyond where a tail underflows."""
    low, high = law.support()
    if name == "von_mises":
        low, high = law.args[1] - math.pi, law.args[1] + math.pi
    if name in DISCRETE or name == "von_mises":
        centre, spread = (law.mean(), law.std()) if name in DISCRETE else (law.args[1], min(1, law.args[0] ** -0.5))
        found = [centre + z * spread for z in (-60, -6, -3, -0.5, 0.3, 3, 6, 60, 900)]
    else:
        found = [f(p) for p in (1e-200, 1e-7, 0.3) for f in (law.ppf, law.isf)]
        found += [law.median() + 5 * (x - law.median()) for x in found[:2]] + [found[0] / 1e40]
    if name in DISCRETE:
        return sorted({float(min(high, max(low, round(x)))) for x in found + [low, low + 1, 200]})
    return sorted({float(x) for x in found if low < x < high and 1e-280 < abs(x) < 1e280})


def slope(f, at, i):
    h = (abs(at[i]) or min(abs(v) for v in at if v)) * mpf(10) ** -35
    with mp.workdps(100):
        return (f(*at[:i], at[i] + h, *at[i + 1:]) - f(*at[:i], at[i] - h, *at[i + 1:])) / (2 * h)


def rows(name):
    if name in OF_VECTORS:
        density, cases = OF_VECTORS[name]
        for x, *parameters in cases:
            yield [", ".join(map(str, parameters)), ",".join(map(str, x)), repr(float(density(x, *parameters)))]
        return
    density, tails, peer, sets = FAMILIES[name]
    for parameters in sets:
        for x in points(name, peer(*parameters)):
            at = [mpf(v) for v in (x, *parameters)]
            whole = {0, 1} if name == "binomial" else {0} if name in DISCRETE else set()
            slopes = [mp.nan if i in whole else slope(density, at, i) for i in range(len(at))]
            values = [float(v) for v in (density(*at), *tails(*at), *slopes)]
            if abs(values[0]) < 1e300:
                yield [",".join(map(repr, parameters)), repr(x)] + ["%.15g" % v for v in values]


for family in sys.argv[1:] or [*FAMILIES, *OF_VECTORS]:
    (pathlib.Path(__file__).parent / (family + ".tsv")).write_text("".join("\t".join(row) + "\n" for row in rows(family)))
