"""Writes library.txt and draws.txt: calls of the Stan library, with the values that NumPy and SciPy give."""
from pathlib import Path

import mpmath
import numpy as np
from numpy import exp, log, sqrt
from scipy import integrate, linalg as la, special as sp, stats as st

p, a, b = 0.3, 1.4, 2.2
v, w = np.array([0.5, -1.1, 0.9]), np.array([0.7, 1.9, 1.2])
A = np.array([[1.1, -0.4, 0.3], [0.6, 1.3, -0.8], [-0.2, 0.45, 0.95]])
S = A @ A.T
L = la.cholesky(S, lower=True)
R = S / sqrt(np.outer(np.diag(S), np.diag(S)))
s, c, n, u, I = w / w.sum(), np.array([-p, a]), np.array([2, 0, 3]), np.array([v, w]), np.eye(3)
lines, draws = [], []


def flat(x):
    """As to_array_1d has it: a matrix by columns."""
    return np.ravel(np.asarray(x, dtype=float), order="F")


def case(call, value):
    lines.append(f"{call} => {float(flat(value) @ sqrt(np.arange(1, flat(value).size + 1)))!r}")


def cases(table):
    """Numbers share a line."""
    items = list(table.items())
    for i in range(0, len(items), 12):
        case("[" + ", ".join(k for k, _ in items[i:i + 12]) + "]", [x for _, x in items[i:i + 12]])


def arrays(table):
    """So do containers."""
    items = list(table.items())
    for i in range(0, len(items), 4):
        call = f"to_vector({items[i][0]})"
        for k, _ in items[i + 1:i + 4]:
            call = f"append_row({call}, to_vector({k}))"
        case(call, np.concatenate([flat(x) for _, x in items[i:i + 4]]))


def law(name, parameters, frozen, at, tails=True, draw=True):
    """The parameters are text, and at is the text of the variate."""
    x, mass = eval(at), hasattr(frozen, "pmf")
    table = {f"{name}_lp{'m' if mass else 'd'}f({at} | {parameters})": (frozen.logpmf if mass else frozen.logpdf)(x)}
    if tails:
        table.update({f"{name}_lcdf({at} | {parameters})": frozen.logcdf(x), f"{name}_lccdf({at} | {parameters})": frozen.logsf(x),
                      f"{name}_cdf({at} | {parameters})": frozen.cdf(x)})
    cases(table)
    if draw:
        numbers = ", ".join(repr(eval(part)) for part in parameters.split(",") if part)
        drawn(f"{name}_rng({numbers})", frozen.mean(), frozen.std())


def drawn(call, mean, sd):
    draws.append(f"{call} => {float(mean)!r} => {float(sd)!r}")


cases({f"{name}(p)": getattr(np, name.replace("a", "arc", 1) if name[:4] in ("asin", "acos", "atan") else name)(p)
       for name in "exp log sqrt cbrt square exp2 expm1 log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh atanh floor ceil round trunc sign".split()})
cases({
    "pi()": np.pi, "e()": np.e, "sqrt2()": sqrt(2), "log2()": log(2), "log10()": log(10), "machine_precision() * 2^52": 1,
    "is_inf(positive_infinity())": 1, "exp(negative_infinity())": 0, "is_nan(not_a_number())": 1, "not_a_number() < 1": 0,
    "logical_lt(p, a)": 1, "logical_lte(a, p)": 0, "logical_eq(p, p)": 1, "logical_and(p, 0)": 0, "logical_or(0, p)": 1, "logical_gt(p, a)": 0,
    "logical_gte(a, p)": 1, "logical_neq(a, p)": 1, "logical_negation(a)": 0, "step(-p)": 0, "int_step(p)": 1, "if_else(p > a, a, b)": b,
    "abs(-a)": a, "fabs(-p)": p, "fmin(a, b)": a, "fmax(a, b)": b, "min(2, 3) / 4": 0, "max({a, b})": b, "fdim(b, a)": b - a, "fmod(b, a)": b % a,
    "pow(a, b)": a**b, "inv(a)": 1 / a, "inv_sqrt(a)": a**-0.5, "inv_square(a)": a**-2, "log1m(p)": log(1 - p), "hypot(a, b)": np.hypot(a, b),
    "fma(p, a, b)": p * a + b, "lmultiply(a, b)": a * log(b), "multiply_log(0, 0)": 0, "logit(p)": sp.logit(p), "inv_logit(-a)": sp.expit(-a),
    "inv_cloglog(p)": 1 - exp(-exp(p)), "log1p_exp(a)": np.logaddexp(0, a), "log1m_exp(-p)": log(1 - exp(-p)), "log_inv_logit(a)": sp.log_expit(a),
    "log1m_inv_logit(a)": sp.log_expit(-a), "log_sum_exp(a, b)": np.logaddexp(a, b), "log_diff_exp(b, a)": log(exp(b) - exp(a)),
    "log_mix(p, a, b)": log(p * exp(a) + (1 - p) * exp(b)), "atan2(a, b)": np.arctan2(a, b), "acosh(a)": np.arccosh(a), "lgamma(b)": sp.gammaln(b),
    "tgamma(b)": sp.gamma(b), "digamma(p)": sp.digamma(p), "digamma(-a)": sp.digamma(-a), "trigamma(a)": sp.polygamma(1, a), "polygamma(2, a)": sp.polygamma(2, a),
    "lbeta(a, b)": sp.betaln(a, b), "beta(a, b)": sp.beta(a, b), "lchoose(b, p)": log(sp.binom(b, p)), "choose(5, 2)": 10, "erf(p)": sp.erf(p), "erfc(a)": sp.erfc(a),
    "Phi(a)": sp.ndtr(a), "inv_Phi(p)": sp.ndtri(p), "int_divide(-7, 2)": -3, "modulus(7, 4)": 3, "to_int(2.7)": 2, "ldexp(a, 3)": 8 * a,
    "Phi_approx(a)": sp.expit(0.07056 * a**3 + 1.5976 * a), "inv_erfc(p)": sp.erfcinv(p), "std_normal_qf(p)": sp.ndtri(p), "std_normal_log_qf(-p)": sp.ndtri_exp(-p),
    "log_inv_logit_diff(b, a)": log(sp.expit(b) - sp.expit(a)), "binomial_coefficient_log(5, 2)": log(10), "log_falling_factorial(b, 2)": log(b * (b - 1)),
    "log_rising_factorial(b, a)": log(sp.poch(b, a)), "falling_factorial(b, 2)": b * (b - 1), "rising_factorial(b, 3)": sp.poch(b, 3), "gamma_p(a, b)": sp.gammainc(a, b),
    "gamma_q(a, b)": sp.gammaincc(a, b), "inc_beta(a, b, p)": sp.betainc(a, b, p), "log_modified_bessel_first_kind(p, 9 * b)": log(sp.iv(p, 9 * b)),
    "modified_bessel_first_kind(1, -a)": sp.iv(1, -a), "owens_t(a, b)": sp.owens_t(a, b), "lambert_w0(b)": sp.lambertw(b).real, "lmgamma(3, b)": sp.multigammaln(b, 3),
    "gamma_lccdf(900 | 1, a) / 1000": -0.9 * a, "normal_lcdf(-50 | p, 1) / 1000": sp.log_ndtr(-50 - p) / 1000,
    "mean(v)": v.mean(), "variance(x)": v.var(ddof=1), "var(v)": v.var(ddof=1), "sd(A)": A.std(ddof=1), "cov(v, w)": np.cov(v, w)[0, 1], "cor(v, w)": np.corrcoef(v, w)[0, 1],
    "min(v)": v.min(), "max(A)": A.max(), "median(v)": 0.5, "prod(w)": w.prod(), "sum(n) / 2": 2, "dot_product(v, to_vector(x))": v @ v, "dot_self(w)": w @ w, "norm1(v)": abs(v).sum(),
    "norm2(v)": la.norm(v), "log_sum_exp(x)": sp.logsumexp(v), "num_elements(u)": 6, "size(u)": 2, "rows(v')": 1, "cols(A)": 3, "dims(u)[2]": 3,
    "squared_distance(v, w)": ((v - w)**2).sum(), "distance(v, w')": la.norm(v - w), "log_mix(s, v)": sp.logsumexp(v, b=s), "log_mix(s, u)": sp.logsumexp(u, b=s, axis=1).sum(),
    "rank(v, 3)": 2, "trace(A)": np.trace(A), "quad_form(A, v)": v @ A @ v, "quad_form_sym(S, v)": v @ S @ v, "trace_quad_form(S, A)": np.trace(A.T @ S @ A),
    "trace_gen_quad_form(R, S, A)": np.trace(R @ A.T @ S @ A), "log_determinant(A)": log(abs(la.det(A))), "determinant(A[{2, 1, 3}])": -la.det(A), "log_determinant_spd(S)": log(la.det(S)),
})

Q, T = la.qr(A[:, :2])
sign = np.sign(np.diag(T))
thin, T = Q[:, :2] * sign, T[:2] * sign[:, None]
gaps, far = abs(v[:, None] - v), la.norm((u[:, None] - u) / w, axis=2)
sparse = np.array([[a, 0, b], [0, 0, 0], [0, p, 0]])
arrays({
    "zeros_vector(2)": [0, 0], "zeros_row_vector(1)": 0, "zeros_array(1)": 0, "zeros_int_array(1)": 0, "ones_vector(2)": [1, 1], "ones_row_vector(1)": 1, "ones_array(1)": 1,
    "ones_int_array(1)": 1, "one_hot_vector(3, 2)": I[1], "one_hot_row_vector(3, 1)": I[0], "one_hot_array(3, 3)": I[2], "one_hot_int_array(3, 2)": I[1], "uniform_simplex(4)": [0.25] * 4,
    "linspaced_row_vector(3, 1, 2)": [1, 1.5, 2], "linspaced_array(2, 0, 1)": [0, 1], "linspaced_int_array(3, 1, 5)": [1, 3, 5],
    "col(A, 2)": A[:, 1], "row(A, 2)": A[1], "block(A, 2, 1, 2, 2)": A[1:, :2], "sub_col(A, 2, 1, 2)": A[1:, 0], "sub_row(A, 2, 2, 2)": A[1, 1:], "head(v, 2)": v[:2], "tail(x, 2)": v[1:],
    "segment(w', 2, 1)": w[1], "reverse(v)": v[::-1], "sort_asc(v)": np.sort(v), "sort_desc(w)": -np.sort(-w), "sort_indices_asc(n)": [2, 1, 3], "cumulative_sum(v)": v.cumsum(),
    "rep_matrix(v, 2)": np.c_[v, v], "rep_matrix(v', 2)": np.array([v, v]), "rep_array(a, 2)": [a, a], "append_col(A, v)": np.c_[A, v], "append_row(A, w')": np.r_[A, [w]],
    "append_col(a, v')": np.r_[a, v], "append_array(x, n)": np.r_[v, n], "to_matrix({v', w'})": u, "to_matrix(to_array_1d(append_row(v, w)), 3, 2)": u.T, "to_matrix(to_array_1d(append_row(v, w)), 2, 3, 0)": u,
    "to_matrix(to_array_2d(A))": A, "diag_matrix(v)": np.diag(v), "identity_matrix(3)": I, "symmetrize_from_lower_tri(A)": np.tril(A) + np.tril(A, -1).T,
    "add(v, w)": v + w, "subtract(v, a)": v - a, "multiply(A, v)": A @ v, "divide(v, a)": v / a, "elt_multiply(v, w)": v * w, "elt_divide(v, w)": v / w, "minus(v)": -v, "plus(v)": v,
    "transpose(A)": A.T, "v * w'": np.outer(v, w), "v' * A": v @ A, "A \\ v": la.solve(A, v), "v' / A": la.solve(A.T, v), "w .^ v": w**v,
    "rows_dot_product(A, S)": (A * S).sum(1), "columns_dot_product(A, S)": (A * S).sum(0), "rows_dot_self(A)": (A * A).sum(1), "columns_dot_self(A)": (A * A).sum(0),
    "softmax(v)": sp.softmax(v), "log_softmax(v)": sp.log_softmax(v), "quantile(v, {0.25, 0.9})": np.quantile(v, [0.25, 0.9]), "crossprod(A)": A.T @ A, "tcrossprod(A)": S,
    "multiply_lower_tri_self_transpose(A)": np.tril(A) @ np.tril(A).T, "diag_pre_multiply(v, A)": np.diag(v) @ A, "diag_post_multiply(A, v')": A @ np.diag(v),
    "quad_form(S, A)": A.T @ S @ A, "add_diag(A, v)": A + np.diag(v), "matrix_power(A, 5)": np.linalg.matrix_power(A, 5), "matrix_exp(3 * A)": la.expm(3 * A),
    "matrix_exp_multiply(A, S)": la.expm(A) @ S, "scale_matrix_exp_multiply(p, A, S)": la.expm(p * A) @ S, "L": L, "mdivide_left(A[{2, 3, 1}], S)": la.solve(A[[1, 2, 0]], S),
    "mdivide_right(S, A)": S @ la.inv(A), "mdivide_left_tri_low(A, S)": la.solve(np.tril(A), S), "mdivide_right_tri_low(v', A)": v @ la.inv(np.tril(A)),
    "mdivide_left_spd(S, v)": la.solve(S, v), "mdivide_right_spd(A, S)": A @ la.inv(S), "inverse(A)": la.inv(A), "chol2inv(L)": la.inv(S), "inverse_spd(S)": la.inv(S),
    "generalized_inverse(A[:2])": la.pinv(A[:2]), "eigenvalues_sym(S)": la.eigvalsh(S), "square(eigenvectors_sym(S))": la.eigh(S)[1]**2, "qr_thin_Q(A[:, :2])": thin,
    "qr_thin_R(A[:, :2])": T, "square(qr_Q(A[:, :2]))": Q**2, "qr_R(A[:, :2])": np.r_[T, [[0, 0]]], "singular_values(A[:2])": la.svdvals(A[:2]),
    "csr_matrix_times_vector(3, 3, [a, b, p]', {1, 3, 2}, {1, 3, 3, 4}, v)": sparse @ v, "csr_to_dense_matrix(3, 3, [a, b, p]', {1, 3, 2}, {1, 3, 3, 4})": sparse,
    "csr_extract_w([[4, 0, 5], [0, 6, 0]])": [4, 5, 6], "csr_extract_v([[4, 0, 5], [0, 6, 0]])": [1, 3, 2], "csr_extract_u([[4, 0, 5], [0, 6, 0]])": [1, 3, 4],
    "cov_exp_quad(x, a, b)": a**2 * exp(-gaps**2 / (2 * b**2)), "gp_exp_quad_cov(u, a, to_array_1d(w))": a**2 * exp(-far**2 / 2), "gp_exponential_cov(x, a, b)": a**2 * exp(-gaps / b),
    "gp_matern32_cov(u, a, to_array_1d(w))": a**2 * (1 + sqrt(3) * far) * exp(-sqrt(3) * far),
    "gp_matern52_cov(x, a, b)": a**2 * (1 + sqrt(5) * gaps / b + 5 * gaps**2 / (3 * b**2)) * exp(-sqrt(5) * gaps / b),
    "gp_periodic_cov(x, a, p + 1, b)": a**2 * exp(-2 * np.sin(np.pi * gaps / b)**2 / (p + 1)**2), "gp_dot_prod_cov(u, a)": a**2 + u @ u.T,
})

law("std_normal", "", st.norm(), "a")
law("normal", "p, b", st.norm(p, b), "a")
law("student_t", "4 * b, p, a", st.t(4 * b, p, a), "-b")
law("student_t", "b, p, a", st.t(b, p, a), "a", draw=False)
law("cauchy", "p, b", st.cauchy(p, b), "a", draw=False)
law("logistic", "p, b", st.logistic(p, b), "a")
law("double_exponential", "p, b", st.laplace(p, b), "a")
law("gumbel", "p, b", st.gumbel_r(p, b), "a")
law("skew_normal", "p, b, a", st.skewnorm(a, p, b), "-p")
law("exp_mod_normal", "p, a, b", st.exponnorm(1 / (a * b), p, a), "b")
law("skew_double_exponential", "a, b, p", st.laplace_asymmetric(sqrt(p / (1 - p)), a, b / 2 / sqrt(p * (1 - p))), "b")
law("lognormal", "a, p", st.lognorm(p, scale=exp(a)), "b")
law("exponential", "b", st.expon(scale=1 / b), "a")
law("gamma", "a, b", st.gamma(a, scale=1 / b), "p")
law("inv_gamma", "9 * a, b", st.invgamma(9 * a, scale=b), "p")
law("chi_square", "b", st.chi2(b), "a")
law("inv_chi_square", "9 * b", st.invgamma(4.5 * b, scale=0.5), "p / 4")
law("scaled_inv_chi_square", "9 * b, a", st.invgamma(4.5 * b, scale=4.5 * b * a * a), "b")
law("weibull", "a, b", st.weibull_min(a, scale=b), "p")
law("frechet", "9 * a, b", st.invweibull(9 * a, scale=b), "b + p")
law("rayleigh", "b", st.rayleigh(scale=b), "a")
law("loglogistic", "a, 5 * b", st.fisk(5 * b, scale=a), "b")
law("pareto", "a, 6 * b", st.pareto(6 * b, scale=a), "b")
law("pareto_type_2", "p, a, 6 * b", st.lomax(6 * b, p, a), "b")
law("uniform", "p, b", st.uniform(p, b - p), "a")
law("beta", "a, b", st.beta(a, b), "p")
law("beta_proportion", "p, b", st.beta(p * b, (1 - p) * b), "a / 2")
law("von_mises", "p, b", st.vonmises(b, p), "a", tails=False, draw=False)
law("bernoulli", "p", st.bernoulli(p), "0")
law("bernoulli_logit", "a", st.bernoulli(sp.expit(a)), "0", tails=False)
law("binomial", "7, p", st.binom(7, p), "2")
law("binomial_logit", "7, p", st.binom(7, sp.expit(p)), "2", tails=False, draw=False)
law("beta_binomial", "7, a, b", st.betabinom(7, a, b), "2")
law("hypergeometric", "5, 6, 8", st.hypergeom(14, 6, 5), "2", tails=False)
law("discrete_range", "1, 6", st.randint(1, 7), "2")
law("poisson", "b", st.poisson(b), "3")
law("poisson_log", "a", st.poisson(exp(a)), "3", tails=False)
law("neg_binomial", "a, p", st.nbinom(a, p / (1 + p)), "3")
law("neg_binomial_2", "a, b", st.nbinom(b, b / (a + b)), "3")
law("neg_binomial_2_log", "a, b", st.nbinom(b, b / (exp(a) + b)), "3", tails=False)
law("beta_neg_binomial", "3, 9 * a, 4 * b", st.betanbinom(3, 9 * a, 4 * b), "3", tails=False)


def ordered(cdf, ks, etas):
    cuts = np.r_[-np.inf, c, np.inf]
    return sum(log(cdf(cuts[k] - eta) - cdf(cuts[k - 1] - eta)) for k, eta in zip(ks, etas))


def paths(logs, gamma, rho):
    """The weight of every path of three steps."""
    return np.einsum("i,i,ij,j,jk,k->ijk", rho, exp(logs[:, 0]), gamma, exp(logs[:, 1]), gamma, exp(logs[:, 2]))


eta, mvn, r = a + A @ v, st.multivariate_normal, R[0, 1]
squaring = 3 * log(2) + np.array([3, 2, 1]) @ log(np.diag(L))
# For three variables the integral of det^(eta - 1) is 2^(6 eta - 1) B(eta + 1/2, eta + 1/2)^2 B(eta, eta).
lkj = (a - 1) * log(la.det(R)) - (6 * a - 1) * log(2) - 2 * sp.betaln(a + 0.5, a + 0.5) - sp.betaln(a, a)
G = "[s', [0.1, 0.6, 0.3], reverse(s)']"
weights = paths(A, np.array([s, [0.1, 0.6, 0.3], s[::-1]]), s)
cases({
    "multi_normal_lpdf(v | w, S)": mvn(w, S).logpdf(v), "multi_normal_cholesky_lpdf(u | s', L)": mvn(s, S).logpdf(u).sum(), "multi_normal_prec_lpdf(s | u, S)": mvn(s, la.inv(S)).logpdf(u).sum(),
    "multi_student_t_lpdf(u | b, s, S)": st.multivariate_t(s, S, b).logpdf(u).sum(), "multi_student_t_cholesky_lpdf(v | b, s, L)": st.multivariate_t(s, S, b).logpdf(v),
    "multi_gp_lpdf(A | S, w)": sum(mvn(cov=S / k).logpdf(y) for y, k in zip(A, w)), "multi_gp_cholesky_lpdf(A | L, w)": sum(mvn(cov=S / k).logpdf(y) for y, k in zip(A, w)),
    "dirichlet_lpdf(s | w + a)": st.dirichlet(w + a).logpdf(s), "categorical_lpmf({1, 3, 3} | s)": log(s[[0, 2, 2]]).sum(), "categorical_logit_lpmf(2 | v)": sp.log_softmax(v)[1],
    "multinomial_lpmf(n | s)": st.multinomial(5, s).logpmf(n), "multinomial_logit_lpmf(n | v)": st.multinomial(5, sp.softmax(v)).logpmf(n),
    "dirichlet_multinomial_lpmf(n | w)": st.dirichlet_multinomial(w, 5).logpmf(n), "ordered_logistic_lpmf({1, 2, 3} | v, c)": ordered(sp.expit, [1, 2, 3], v),
    "ordered_logistic_lpmf({3, 1} | v[:2], {c, c})": ordered(sp.expit, [3, 1], v), "ordered_logistic_lpmf(1 | a, [b]')": sp.log_expit(b - a),
    "ordered_probit_lpmf({1, 2, 3} | v, c)": ordered(sp.ndtr, [1, 2, 3], v), "normal_id_glm_lpdf(w | A, a, v, b)": st.norm(eta, b).logpdf(w).sum(),
    "bernoulli_logit_glm_lpmf({1, 0, 1} | A, a, v)": st.bernoulli(sp.expit(eta)).logpmf([1, 0, 1]).sum(), "binomial_logit_glm_lpmf(n | 4, A, a, v)": st.binom(4, sp.expit(eta)).logpmf(n).sum(),
    "poisson_log_glm_lpmf(n | A, a, v)": st.poisson(exp(eta)).logpmf(n).sum(), "neg_binomial_2_log_glm_lpmf(n | A, a, v, b)": st.nbinom(b, b / (exp(eta) + b)).logpmf(n).sum(),
    "ordered_logistic_glm_lpmf({1, 2, 3} | A, v, c)": ordered(sp.expit, [1, 2, 3], A @ v),
    "categorical_logit_glm_lpmf({2, 1, 2} | A, v, S)": sp.log_softmax(v + A @ S, axis=1)[[0, 1, 2], [1, 0, 1]].sum(),
    "lkj_corr_lpdf(R[:2, :2] | a)": st.beta(a, a, -1, 2).logpdf(r), "lkj_corr_lpdf(R | a)": lkj, "lkj_corr_cholesky_lpdf(cholesky_decompose(R) | a)": lkj + log(1 - r * r) / 2,
    "wishart_lpdf(S | 2 * b, R)": st.wishart(2 * b, R).logpdf(S), "inv_wishart_lpdf(S | 2 * b, R)": st.invwishart(2 * b, R).logpdf(S),
    "wishart_cholesky_lpdf(L | 2 * b, L)": st.wishart(2 * b, S).logpdf(S) + squaring, "inv_wishart_cholesky_lpdf(L | 2 * b, L)": st.invwishart(2 * b, S).logpdf(S) + squaring,
    f"hmm_marginal(A, {G}, s)": log(weights.sum()), f"hmm_hidden_state_prob(A, {G}, s)[2, 1]": weights[1].sum() / weights.sum(),
})

S, s = np.array([[2, 1, 0.5], [1, 3, 0], [0.5, 0, 1]]), np.array([0.2, 0.3, 0.5])


def categories(call, chances):
    frozen = st.rv_discrete(values=(np.arange(1, len(chances) + 1), chances / chances.sum()))
    drawn(call, frozen.mean(), frozen.std())


drawn("sum(multi_normal_rng(s, S))", 1, sqrt(S.sum()))
drawn("sum(multi_normal_cholesky_rng({s, s}, L)[2])", 1, sqrt(S.sum()))
drawn("sum(multi_normal_prec_rng(s, S))", 1, sqrt(la.inv(S).sum()))
drawn("sum(multi_student_t_rng(9, s, S))", 1, sqrt(S.sum() * 9 / 7))
drawn("sum(multi_student_t_cholesky_rng(9, s, L))", 1, sqrt(S.sum() * 9 / 7))
drawn("dirichlet_rng(s)[2]", 0.3, st.beta(0.3, 0.7).std())
categories("categorical_rng(s)", s)
categories("categorical_logit_rng(s)", exp(s))
categories("ordered_logistic_rng(0.1, s)", np.diff(sp.expit(np.r_[-np.inf, s, np.inf] - 0.1)))
categories("ordered_probit_rng(0.1, s)", np.diff(sp.ndtr(np.r_[-np.inf, s, np.inf] - 0.1)))
categories("hmm_latent_rng(S, [s', reverse(s)', s'], s)[2]", paths(S, np.array([s, s[::-1], s]), s).sum((0, 2)))
drawn("multinomial_rng(s, 10)[2]", 3, sqrt(2.1))
drawn("multinomial_logit_rng(log(s), 10)[3]", 5, sqrt(2.5))
drawn("dirichlet_multinomial_rng(s, 10)[2]", 3, st.betabinom(10, 0.3, 0.7).std())
drawn("bernoulli_logit_glm_rng(S, rep_vector(-1, 3), s)[2]", sp.expit(0.1), st.bernoulli(sp.expit(0.1)).std())
drawn("lkj_corr_rng(4, 2)[3, 4]", 0, st.beta(3, 3, -1, 2).std())
drawn("lkj_corr_cholesky_rng(4, 2)[3, 1]", 0, st.beta(3, 3, -1, 2).std())
drawn("wishart_rng(5, S)[2, 1]", 5, sqrt(st.wishart(5, S).var()[1, 0]))
drawn("square(wishart_cholesky_rng(5, L)[1, 1])", 10, sqrt(st.wishart(5, S).var()[0, 0]))
drawn("inv_wishart_rng(25, S)[2, 2]", 3 / 21, st.invgamma(11.5, scale=1.5).std())
drawn("square(inv_wishart_cholesky_rng(25, L)[1, 1])", 2 / 21, st.invgamma(11.5, scale=1).std())



def passage(t, w=p, drift=0.5, sv=0):
    """Feller's series for the density of the time at which a diffusion between 0 and a first reaches a."""
    if sv:
        nodes, weights = np.polynomial.hermite_e.hermegauss(40)
        return sum(passage(t, w, drift + sv * z) * weight for z, weight in zip(nodes, weights)) / weights.sum()
    k = np.arange(1, 3000)
    return np.pi / a**2 * exp(drift * a * (1 - w) - drift**2 * t / 2) * np.sum(k * exp(-(k * np.pi / a)**2 * t / 2) * np.sin(k * np.pi * (1 - w)))


spread = integrate.dblquad(lambda t0, w: passage(b - t0, w, sv=0.4), p - 0.1, p + 0.1, 0.2, 0.5)[0] / 0.06
beyond = integrate.quad(passage, b - 0.2, np.inf, epsabs=1e-14)[0]
waiting = st.betanbinom(3, b, a)
S = A @ A.T
U, D, Vt = la.svd(A)
cases({"lambert_wm1(-p)": sp.lambertw(-p, -1).real, "bessel_first_kind(2, a)": sp.jv(2, a), "bessel_second_kind(1, b)": sp.yv(1, b),
       "modified_bessel_second_kind(2, a)": sp.kv(2, a), "inv_inc_beta(a, b, p)": sp.betaincinv(a, b, p), "binary_log_loss(0, p)": -log(1 - p),
       "hypergeometric_1F0(a, p)": (1 - p)**-a, "trace_dot(A, S)": np.trace(A @ S)})
cases({"hypergeometric_2F1(a, 0.5, b, p)": sp.hyp2f1(a, 0.5, b, p), "hypergeometric_3F2([a, 1, p]', [b, 2]', p)": float(mpmath.hyp3f2(a, 1, p, b, 2, p)),
       "hypergeometric_pFq([a]', [b]', p)": sp.hyp1f1(a, b, p)})
cases({"beta_neg_binomial_lcdf(4 | 3, b, a)": waiting.logcdf(4), "beta_neg_binomial_cdf(4 | 3, b, a)": waiting.cdf(4), "beta_neg_binomial_lccdf(4 | 3, b, a)": waiting.logsf(4)})
cases({"wiener_lpdf(b | a, 0.2, p, 0.5)": log(passage(b - 0.2)), "wiener_lpdf(b | a, 0.2, p, 0.5, 0.4)": log(passage(b - 0.2, sv=0.4)),
       "wiener_lpdf(b | a, 0.2, p, 0.5, 0.4, 0.2, 0.3)": log(spread), "wiener_lccdf_unnorm(b, a, 0.2, p, 0.5)": log(beyond),
       "wiener_lcdf_unnorm(b, a, 0.2, p, 0.5)": log(np.expm1(-a * p) / np.expm1(-a) - beyond)})
turned = integrate.quad(st.vonmises(b, p).pdf, -np.pi, a)[0]
cases({"von_mises_cdf(a | p, b)": turned, "von_mises_lcdf(a | p, b)": log(turned), "von_mises_lccdf(a | p, b)": log(1 - turned), "lchoose(a, b)": log(sp.binom(a, b))})
law("yule_simon", "b + 3", st.yulesimon(b + 3), "2", draw=False)
drawn("yule_simon_rng(9)", st.yulesimon(9).mean(), st.yulesimon(9).std())
arrays({"svd_U(A) * svd_V(A)'": U @ Vt, "svd(A).2": D, "qr(A).1 * qr(A).2": A, "qr_thin(A).1 * qr_thin(A).2": A, "eigendecompose_sym(S).2": la.eigvalsh(S),
        "csr_extract([[4, 0, 5], [0, 6, 0]]).1": [4, 5, 6], "generate_laplace_options(v).1": v, "get_real(fft(v))": np.fft.fft(v).real,
        "get_imag(fft(v))": np.fft.fft(v).imag, "get_imag(exp(to_complex(a, b)) * v)": np.exp(a + b * 1j).imag * v})
cases({"gaussian_dlm_obs_lpdf([[a, b]] | [[1]], [[p]], [a]', [[b]], [0.5]', [[2]])": st.multivariate_normal(
    [0.5 * p, 0.5 * p**2], (2 * p**2 + b) * np.array([[1, p], [p, p**2]]) + np.diag([a, a + b])).logpdf([a, b])})
cases({"lkj_cov_lpdf(S | v, w, a) - lkj_corr_lpdf(R | a)": st.lognorm(w, scale=exp(v)).logpdf(sqrt(np.diag(S))).sum()})

for name, text in ("library", lines), ("draws", draws):
    Path(__file__).with_name(name + ".txt").write_text("\n".join(text) + "\n")
